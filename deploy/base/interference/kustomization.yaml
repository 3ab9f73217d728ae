apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [../service]
nameSuffix: -interference
labels:
  - pairs: { app.kubernetes.io/component: interference }
    includeSelectors: true
patches:
  - path: deployment.yaml
