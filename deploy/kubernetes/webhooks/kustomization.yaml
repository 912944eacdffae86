# Lets webhooks go out. Give your receivers' hosts here, and add to an overlay:
#   components: [../webhooks]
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
                  - {name: CROSSDOCK_WEBHOOKS_ALLOWED_HOSTS, value: "tms.example.com:443"}
