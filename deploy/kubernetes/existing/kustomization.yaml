# For a Kafka cluster that you have. Give its address here, and in network.yaml.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: crossdock
resources: [../base, network.yaml]
configMapGenerator:
  - name: crossdock-kafka
    behavior: merge
    literals:
      - KAFKA_BOOTSTRAP_SERVERS=kafka.example.com:9093
