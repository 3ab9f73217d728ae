apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [../service]
nameSuffix: -evaluator
labels:
  - pairs: { app.kubernetes.io/component: evaluator }
    includeSelectors: true
patches:
  - path: deployment.yaml
