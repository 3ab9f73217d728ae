apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [../service]
nameSuffix: -console
labels:
  - pairs: { app.kubernetes.io/component: console }
    includeSelectors: true
patches:
  - path: deployment.yaml
