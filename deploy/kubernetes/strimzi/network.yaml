apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: crossdock-to-kafka
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/part-of: crossdock}
  policyTypes: [Egress]
  egress:
    - to:
        - podSelector:
            matchLabels: {strimzi.io/name: crossdock-kafka}
      ports: [{port: 9093}]
