# Laid over each of the four Deployments.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: any
spec:
  template:
    metadata:
      labels: {app.kubernetes.io/part-of: crossdock}
    spec:
      automountServiceAccountToken: false
      # The services read settings from KAFKA_* and CROSSDOCK_*, which links to Services would set too.
      enableServiceLinks: false
      terminationGracePeriodSeconds: 45
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        seccompProfile: {type: RuntimeDefault}
      containers:
        - name: main
          ports:
            - {name: http, containerPort: 8080}
          envFrom:
            - configMapRef: {name: crossdock-kafka}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          startupProbe:
            httpGet: {path: /q/health/started, port: http}
            periodSeconds: 2
            failureThreshold: 90
          livenessProbe:
            httpGet: {path: /q/health/live, port: http}
            timeoutSeconds: 5
            failureThreshold: 6
          readinessProbe:
            httpGet: {path: /q/health/ready, port: http}
            periodSeconds: 5
            timeoutSeconds: 5
            failureThreshold: 2
          volumeMounts:
            - {name: tmp, mountPath: /tmp}
            - {name: kafka-ca, mountPath: /etc/crossdock/kafka, readOnly: true}
      volumes:
        # It outlasts a container, and so keeps a solver's notes on its crashes.
        - name: tmp
          emptyDir: {sizeLimit: 1Gi}
        - name: kafka-ca
          secret: {secretName: crossdock-kafka-ca}
