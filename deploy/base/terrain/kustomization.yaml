apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [../service]
nameSuffix: -terrain
labels:
  - pairs: { app.kubernetes.io/component: terrain }
    includeSelectors: true
patches:
  - path: deployment.yaml
