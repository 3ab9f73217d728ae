apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [../service]
nameSuffix: -contour
labels:
  - pairs: { app.kubernetes.io/component: contour }
    includeSelectors: true
patches:
  - path: deployment.yaml
