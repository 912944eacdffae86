# A name for Prometheus that lists every pod. One that is not ready has the most to tell.
apiVersion: v1
kind: Service
metadata:
  name: crossdock-metrics
spec:
  clusterIP: None
  publishNotReadyAddresses: true
  selector: {app.kubernetes.io/part-of: crossdock}
  ports:
    - {name: http, port: 8080, targetPort: http}
