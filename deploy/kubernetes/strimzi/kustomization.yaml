# With a Kafka cluster of its own. The Strimzi operator must watch this namespace.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: crossdock
resources: [../base, kafka.yaml, topics.yaml, users.yaml, network.yaml]
configMapGenerator:
  - name: crossdock-kafka
    behavior: merge
    literals:
      - KAFKA_BOOTSTRAP_SERVERS=crossdock-kafka-bootstrap:9093
patches:
  - target: {kind: Deployment}
    patch: |
      apiVersion: apps/v1
      kind: Deployment
      metadata: {name: any}
      spec:
        template:
          spec:
            volumes:
              - name: kafka-ca
                secret: {secretName: crossdock-cluster-ca-cert}
