# To try Doseg on any cluster: its own PostgreSQL and NATS, made-up data, no TLS and no sign-in.
# Nothing is exposed. The way in is `kubectl port-forward`.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: doseg-trial
resources:
  - namespace.yaml
  - ../../base
  - postgres.yaml
  - nats.yaml
  - network-policies.yaml
images:
  - { name: doseg, newTag: 0.1.0 }
configMapGenerator:
  - name: doseg-settings
    behavior: merge
    literals:
      - DOSEG_ALLOW_UNAUTHENTICATED=true
      - DOSEG_DATABASE_URL=postgres://doseg@postgres:5432/doseg
      - DOSEG_NATS_URL=nats://nats:4222
patches:
  - path: made-up-data.yaml
