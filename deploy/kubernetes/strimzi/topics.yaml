# Kafka Streams makes the gateway's inbox and changelog itself.
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: crossdock.events
  labels: {strimzi.io/cluster: crossdock}
spec:
  partitions: 12
  replicas: 3
  config: {cleanup.policy: delete, retention.ms: 2592000000, segment.ms: 604800000, max.message.bytes: 8388608}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: crossdock.requests
  labels: {strimzi.io/cluster: crossdock}
spec:
  partitions: 12
  replicas: 3
  config: {cleanup.policy: delete, retention.ms: 3600000, segment.ms: 3600000, max.message.bytes: 8388608}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: crossdock.schedules
  labels: {strimzi.io/cluster: crossdock}
spec:
  partitions: 12
  replicas: 3
  config: {cleanup.policy: delete, retention.ms: 3600000, segment.ms: 3600000, max.message.bytes: 8388608}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: crossdock.candidates
  labels: {strimzi.io/cluster: crossdock}
spec:
  partitions: 12
  replicas: 3
  config: {cleanup.policy: delete, retention.ms: 3600000, segment.ms: 3600000, max.message.bytes: 8388608}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: crossdock.gateway-receipts
  labels: {strimzi.io/cluster: crossdock}
spec:
  partitions: 12
  replicas: 3
  config: {cleanup.policy: delete, retention.ms: 3600000, segment.ms: 3600000, max.message.bytes: 8388608}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: crossdock.door-plans
  labels: {strimzi.io/cluster: crossdock}
spec:
  partitions: 12
  replicas: 3
  config: {cleanup.policy: compact, retention.ms: -1, segment.ms: 3600000, max.message.bytes: 8388608}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: crossdock.gateway-views
  labels: {strimzi.io/cluster: crossdock}
spec:
  partitions: 12
  replicas: 3
  config: {cleanup.policy: compact, retention.ms: -1, segment.ms: 3600000, max.message.bytes: 8388608}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: crossdock.gateway-reports
  labels: {strimzi.io/cluster: crossdock}
spec:
  partitions: 12
  replicas: 3
  config: {cleanup.policy: "compact,delete", retention.ms: 34560000000, segment.ms: 3600000, max.message.bytes: 8388608}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: crossdock.comparisons
  labels: {strimzi.io/cluster: crossdock}
spec:
  partitions: 12
  replicas: 3
  config: {cleanup.policy: delete, retention.ms: 34560000000, segment.ms: 604800000, max.message.bytes: 8388608}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: crossdock.rejected
  labels: {strimzi.io/cluster: crossdock}
spec:
  partitions: 12
  replicas: 3
  config: {cleanup.policy: delete, retention.ms: 2592000000, segment.ms: 604800000, max.message.bytes: 8388608}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: crossdock.audit
  labels: {strimzi.io/cluster: crossdock}
spec:
  partitions: 12
  replicas: 3
  config: {cleanup.policy: delete, retention.ms: 34560000000, segment.ms: 604800000, max.message.bytes: 8388608}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: crossdock.visits
  labels: {strimzi.io/cluster: crossdock}
spec:
  partitions: 12
  replicas: 3
  config: {cleanup.policy: delete, retention.ms: 34560000000, segment.ms: 604800000, max.message.bytes: 8388608}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: crossdock.gateway-studies
  labels: {strimzi.io/cluster: crossdock}
spec:
  partitions: 12
  replicas: 3
  config: {cleanup.policy: delete, retention.ms: 3600000, segment.ms: 3600000, max.message.bytes: 8388608}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: crossdock.gateway-findings
  labels: {strimzi.io/cluster: crossdock}
spec:
  partitions: 12
  replicas: 3
  config: {cleanup.policy: delete, retention.ms: 3600000, segment.ms: 3600000, max.message.bytes: 8388608}
