# Takes an OIDC provider's tokens beside those of the file. Give your provider here, and add to an overlay:
#   components: [../oidc]
apiVersion: kustomize.config.k8s.io/v1alpha1
kind: Component
resources: [network.yaml]
patches:
  - patch: |
      apiVersion: apps/v1
      kind: Deployment
      metadata: {name: crossdock-gateway}
      spec:
        template:
          spec:
            containers:
              - name: main
                env:
                  - {name: CROSSDOCK_AUTH_OIDC_ISSUER, value: "https://login.example.com/realms/dock"}
                  - {name: CROSSDOCK_AUTH_OIDC_AUDIENCE, value: crossdock}
                  # For signing in on the board. Without these three, it takes only pasted tokens.
                  - {name: CROSSDOCK_AUTH_OIDC_CLIENT_ID, value: crossdock}
                  - name: CROSSDOCK_AUTH_OIDC_CLIENT_SECRET
                    valueFrom:
                      secretKeyRef: {name: crossdock-oidc, key: client-secret, optional: true}
                  - name: CROSSDOCK_AUTH_OIDC_SESSION_SECRET
                    valueFrom:
                      secretKeyRef: {name: crossdock-oidc, key: session-secret}
