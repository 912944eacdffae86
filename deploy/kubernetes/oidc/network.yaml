apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: crossdock-to-oidc
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/part-of: crossdock, app.kubernetes.io/name: gateway}
  policyTypes: [Egress]
  egress:
    # For the provider's keys and tokens. Narrow this with "to". For a provider inside the cluster, give its pods' port.
    - ports: [{port: 443}]
