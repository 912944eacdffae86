# Strimzi makes a Secret of the same name for each. A TMS can write events, and no candidate or plan.
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata:
  name: crossdock-gateway
  labels: {strimzi.io/cluster: crossdock}
spec:
  authentication: {type: scram-sha-512}
  authorization:
    type: simple
    acls:
      - resource: {type: topic, name: crossdock., patternType: prefix}
        operations: [Read, Write, Create, DescribeConfigs]
      - resource: {type: topic, name: crossdock.gateway-inbox-repartition}
        operations: [Delete]
      - resource: {type: group, name: crossdock.gateway}
        operations: [Read]
      - resource: {type: transactionalId, name: crossdock.gateway, patternType: prefix}
        operations: [Write]
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata:
  name: crossdock-solver
  labels: {strimzi.io/cluster: crossdock}
spec:
  authentication: {type: scram-sha-512}
  authorization:
    type: simple
    acls:
      - resource: {type: topic, name: crossdock.requests}
        operations: [Read]
      - resource: {type: topic, name: crossdock.schedules}
        operations: [Read, Write]
      - resource: {type: topic, name: crossdock.candidates}
        operations: [Write]
      - resource: {type: topic, name: crossdock.rejected}
        operations: [Write]
      - resource: {type: topic, name: crossdock.gateway-studies}
        operations: [Read]
      - resource: {type: topic, name: crossdock.gateway-findings}
        operations: [Write]
      - resource: {type: group, name: crossdock.studies}
        operations: [Read]
      - resource: {type: group, name: crossdock.scheduler-service}
        operations: [Read]
      - resource: {type: group, name: crossdock.assignment-service}
        operations: [Read]
      - resource: {type: group, name: crossdock.integrated-service}
        operations: [Read]
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata:
  name: crossdock-tms
  labels: {strimzi.io/cluster: crossdock}
spec:
  authentication: {type: scram-sha-512}
  authorization:
    type: simple
    acls:
      - resource: {type: topic, name: crossdock.events}
        operations: [Write]
      - resource: {type: topic, name: crossdock.door-plans}
        operations: [Read]
      - resource: {type: topic, name: crossdock.comparisons}
        operations: [Read]
      - resource: {type: topic, name: crossdock.visits}
        operations: [Read]
      - resource: {type: topic, name: crossdock.rejected}
        operations: [Read]
      - resource: {type: group, name: tms, patternType: prefix}
        operations: [Read]
