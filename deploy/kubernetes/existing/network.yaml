apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: crossdock-to-kafka
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/part-of: crossdock}
  policyTypes: [Egress]
  egress:
    # Narrow this to your brokers with "to".
    - ports: [{port: 9093}]
