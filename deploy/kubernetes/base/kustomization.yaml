apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - gateway.yaml
  - scheduler-service
  - assignment-service
  - integrated-service
  - metrics.yaml
  - network.yaml
patches:
  - path: pod.yaml
    target: {kind: Deployment}
configMapGenerator:
  - name: crossdock-kafka
    literals:
      - KAFKA_SECURITY_PROTOCOL=SASL_SSL
      - KAFKA_SASL_MECHANISM=SCRAM-SHA-512
      - KAFKA_SSL_TRUSTSTORE_TYPE=PEM
      - KAFKA_SSL_TRUSTSTORE_LOCATION=/etc/crossdock/kafka/ca.crt
images:
  - {name: crossdock/gateway, newTag: 0.1.0}
  - {name: crossdock/scheduler-service, newTag: 0.1.0}
  - {name: crossdock/assignment-service, newTag: 0.1.0}
  - {name: crossdock/integrated-service, newTag: 0.1.0}
