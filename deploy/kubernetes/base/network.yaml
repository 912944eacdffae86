# All else is closed. An overlay opens the way to Kafka.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: crossdock
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/part-of: crossdock}
  policyTypes: [Ingress, Egress]
  ingress:
    - from:
        - namespaceSelector:
            matchLabels: {crossdock/monitoring: "true"}
      ports: [{port: http}]
  egress:
    # To any address, since no selector matches NodeLocal DNSCache or GKE's Cloud DNS. OpenShift's DNS pods listen on 5353.
    - ports:
        - {port: 53, protocol: UDP}
        - {port: 53, protocol: TCP}
        - {port: 5353, protocol: UDP}
        - {port: 5353, protocol: TCP}
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: crossdock-gateway
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/part-of: crossdock, app.kubernetes.io/name: gateway}
  policyTypes: [Ingress]
  ingress:
    - from:
        - namespaceSelector:
            matchLabels: {crossdock/client: "true"}
      ports: [{port: http}]
