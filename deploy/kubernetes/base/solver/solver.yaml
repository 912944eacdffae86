apiVersion: apps/v1
kind: Deployment
metadata:
  name: service
spec:
  selector:
    matchLabels: {app.kubernetes.io/component: solver}
  strategy:
    rollingUpdate: {maxSurge: 1, maxUnavailable: 0}
  template:
    metadata:
      labels: {app.kubernetes.io/component: solver}
    spec:
      containers:
        - name: main
          image: solver
          env:
            - {name: CROSSDOCK_SOLVER_SLOTS, value: "1"}
            - {name: CROSSDOCK_SOLVER_THREADS, value: "1"}
            - name: KAFKA_SASL_JAAS_CONFIG
              valueFrom:
                secretKeyRef: {name: crossdock-solver, key: sasl.jaas.config}
          # A core for each thread of each slot. Budgets run on the clock, so a CPU limit would only waste them.
          resources:
            requests: {cpu: "1", memory: 1Gi}
            limits: {memory: 1Gi}
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: {app.kubernetes.io/component: solver}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: service
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app.kubernetes.io/component: solver}
---
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: service
spec:
  scaleTargetRef: {apiVersion: apps/v1, kind: Deployment, name: service}
  minReplicas: 2
  # One for each partition. More would have nothing to read.
  maxReplicas: 12
  metrics:
    - type: Resource
      resource:
        name: cpu
        target: {type: Utilization, averageUtilization: 75}
  behavior:
    # A new replica is busy with its own start, and each change pauses the others for a moment.
    scaleUp: {stabilizationWindowSeconds: 120}
    scaleDown: {stabilizationWindowSeconds: 600}
