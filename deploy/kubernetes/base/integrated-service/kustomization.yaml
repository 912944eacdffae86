apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [../solver]
namePrefix: crossdock-integrated-
labels:
  - pairs: {app.kubernetes.io/name: integrated-service}
    includeSelectors: true
images:
  - {name: solver, newName: crossdock/integrated-service}
