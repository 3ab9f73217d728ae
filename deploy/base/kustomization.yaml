# The seven services. It does not run alone: an overlay adds the data, PostgreSQL, NATS and authentication.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - terrain
  - propagation
  - interference
  - contour
  - registry
  - evaluator
  - console
  - data-volume.yaml
  - network-policies.yaml
labels:
  - pairs: { app.kubernetes.io/name: doseg }
configMapGenerator:
  - name: doseg-settings
    literals:
      - DOSEG_HOST=0.0.0.0
      - DOSEG_PORT=50051
      - DOSEG_HTTP_PORT=8080
      - DOSEG_DATA=/data
      - DOSEG_TERRAIN_ADDRESS=doseg-terrain:50051
      - DOSEG_PROPAGATION_ADDRESS=doseg-propagation:50051
      - DOSEG_INTERFERENCE_ADDRESS=doseg-interference:50051
      - DOSEG_CONTOUR_ADDRESS=doseg-contour:50051
      - DOSEG_REGISTRY_ADDRESS=doseg-registry:50051
      - DOSEG_EVALUATOR_ADDRESS=doseg-evaluator:50051
      - DOSEG_DRAIN_DELAY_SECONDS=5
      - DOSEG_DRAIN_SECONDS=30
