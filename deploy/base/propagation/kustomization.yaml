apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [../service]
nameSuffix: -propagation
labels:
  - pairs: { app.kubernetes.io/component: propagation }
    includeSelectors: true
patches:
  - path: deployment.yaml
