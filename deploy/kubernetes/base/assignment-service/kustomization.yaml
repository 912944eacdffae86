apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [../solver]
namePrefix: crossdock-assignment-
labels:
  - pairs: {app.kubernetes.io/name: assignment-service}
    includeSelectors: true
images:
  - {name: solver, newName: crossdock/assignment-service}
