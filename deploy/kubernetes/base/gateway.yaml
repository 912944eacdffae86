apiVersion: apps/v1
kind: Deployment
metadata:
  name: crossdock-gateway
spec:
  replicas: 2
  selector:
    matchLabels: {app.kubernetes.io/name: gateway}
  strategy:
    rollingUpdate: {maxSurge: 1, maxUnavailable: 0}
  template:
    metadata:
      labels: {app.kubernetes.io/name: gateway}
    spec:
      containers:
        - name: main
          image: crossdock/gateway
          env:
            - {name: CROSSDOCK_AUTH_TOKENS_FILE, value: /etc/crossdock/tokens/tokens.json}
            - {name: CROSSDOCK_STATE_DIR, value: /var/lib/crossdock/state}
            - name: KAFKA_SASL_JAAS_CONFIG
              valueFrom:
                secretKeyRef: {name: crossdock-gateway, key: sasl.jaas.config}
          resources:
            requests: {cpu: "1", memory: 1Gi}
            limits: {memory: 1Gi}
          lifecycle:
            # The Service needs a moment to stop sending requests here.
            preStop:
              exec: {command: [sleep, "5"]}
          volumeMounts:
            # A whole folder, since a file that is mounted alone is never updated.
            - {name: tokens, mountPath: /etc/crossdock/tokens, readOnly: true}
            - {name: state, mountPath: /var/lib/crossdock}
      volumes:
        # A copy of the sites' state in Kafka, with a week of their events.
        - name: state
          emptyDir: {sizeLimit: 20Gi}
        - name: tokens
          secret: {secretName: crossdock-tokens}
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: {app.kubernetes.io/name: gateway}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: crossdock-gateway
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app.kubernetes.io/name: gateway}
---
apiVersion: v1
kind: Service
metadata:
  name: crossdock-gateway
spec:
  selector: {app.kubernetes.io/name: gateway}
  ports:
    - {name: http, port: 80, targetPort: http}
