apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: crossdock-to-webhooks
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/part-of: crossdock, app.kubernetes.io/name: gateway}
  policyTypes: [Egress]
  egress:
    # Narrow this to your receivers with "to". For one inside the cluster, give its pods' port.
    - ports: [{port: 443}]
