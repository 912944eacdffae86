apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: crossdock-to-kafka
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/part-of: crossdock}
  policyTypes: [Egress]
  egress:
    # Narrow this to your brokers.
    - to: [{ipBlock: {cidr: 0.0.0.0/0}}]
      ports: [{port: 9093}]
