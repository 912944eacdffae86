apiVersion: kafka.strimzi.io/v1
kind: KafkaNodePool
metadata:
  name: nodes
  labels: {strimzi.io/cluster: crossdock}
spec:
  replicas: 3
  roles: [controller, broker]
  resources:
    requests: {cpu: "1", memory: 4Gi}
    limits: {memory: 4Gi}
  storage:
    type: persistent-claim
    size: 100Gi
    deleteClaim: false
  template:
    pod:
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: {strimzi.io/name: crossdock-kafka}
---
apiVersion: kafka.strimzi.io/v1
kind: Kafka
metadata:
  name: crossdock
spec:
  kafka:
    listeners:
      - name: tls
        port: 9093
        type: internal
        tls: true
        authentication: {type: scram-sha-512}
        networkPolicyPeers:
          - podSelector:
              matchLabels: {app.kubernetes.io/part-of: crossdock}
          - namespaceSelector:
              matchLabels: {crossdock/client: "true"}
    authorization: {type: simple}
    config:
      auto.create.topics.enable: false
      default.replication.factor: 3
      min.insync.replicas: 2
      # 400 days. After the usual 7, a gateway that has been away would read every event again, only to skip it.
      offsets.retention.minutes: 576000
      offsets.topic.replication.factor: 3
      transaction.state.log.replication.factor: 3
      transaction.state.log.min.isr: 2
      # A killed gateway's open transaction hides all later plans until the broker notices that it has timed out.
      transaction.abort.timed.out.transaction.cleanup.interval.ms: 1000
  entityOperator:
    topicOperator: {}
    userOperator: {}
