apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [../solver]
namePrefix: crossdock-scheduler-
labels:
  - pairs: {app.kubernetes.io/name: scheduler-service}
    includeSelectors: true
images:
  - {name: solver, newName: crossdock/scheduler-service}
