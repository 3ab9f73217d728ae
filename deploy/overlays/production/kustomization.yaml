# For managed PostgreSQL and NATS, with sign-in. Replace every example.org in this folder: see docs/operators/kubernetes.md.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: doseg
resources:
  - namespace.yaml
  - ../../base
  - entrances.yaml
  - network-policies.yaml
components:
  - ../../components/mutual-tls
  - ../../components/autoscaling
  - ../../components/monitoring
images:
  - { name: doseg, newName: registry.example.org/doseg, newTag: 0.1.0 }
# The other services are scaled automatically.
replicas:
  - { name: doseg-terrain, count: 2 }
  - { name: doseg-registry, count: 2 }
  - { name: doseg-console, count: 2 }
configMapGenerator:
  - name: doseg-settings
    behavior: merge
    envs: [settings.env]
patches:
  - path: data-files.yaml
  - path: authorities.yaml
  - path: console-secrets.yaml
  - target: { kind: Certificate, name: doseg-registry }
    patch: |-
      - { op: add, path: /spec/dnsNames/-, value: doseg-api.example.org }
  # KEDA must reach the monitoring port of every NATS node. One balanced address is not enough: see docs/operators/kubernetes.md.
  - target: { kind: ScaledObject, name: doseg-evaluator }
    patch: |-
      - { op: replace, path: /spec/triggers/0/metadata/natsServerMonitoringEndpoint, value: 'nats-nodes.example.org:8222' }
      - { op: replace, path: /spec/triggers/0/metadata/account, value: $G }
