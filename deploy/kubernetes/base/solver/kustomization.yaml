# What the three solver services share. Each puts its own name before "service".
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [solver.yaml]
