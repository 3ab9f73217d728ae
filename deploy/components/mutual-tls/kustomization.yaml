# Mutual TLS between the services, with certificates that cert-manager issues and renews.
apiVersion: kustomize.config.k8s.io/v1alpha1
kind: Component
resources:
  - authority.yaml
  - certificates.yaml
configMapGenerator:
  - name: doseg-settings
    behavior: merge
    literals:
      - DOSEG_TLS_CA_FILE=/etc/doseg/tls/ca.crt
      - DOSEG_TLS_CERT_FILE=/etc/doseg/tls/tls.crt
      - DOSEG_TLS_KEY_FILE=/etc/doseg/tls/tls.key
      - DOSEG_TLS_REQUIRE_CLIENT_CERT=true
patches:
  - path: mount.yaml
    target: { kind: Deployment, labelSelector: app.kubernetes.io/name=doseg }
  - path: registry.yaml
replacements:
  - source: { kind: Certificate, name: doseg-terrain, fieldPath: spec.secretName }
    targets:
      - select: { kind: Deployment, name: doseg-terrain }
        fieldPaths: ['spec.template.spec.volumes.[name=tls].secret.secretName']
  - source: { kind: Certificate, name: doseg-propagation, fieldPath: spec.secretName }
    targets:
      - select: { kind: Deployment, name: doseg-propagation }
        fieldPaths: ['spec.template.spec.volumes.[name=tls].secret.secretName']
  - source: { kind: Certificate, name: doseg-interference, fieldPath: spec.secretName }
    targets:
      - select: { kind: Deployment, name: doseg-interference }
        fieldPaths: ['spec.template.spec.volumes.[name=tls].secret.secretName']
  - source: { kind: Certificate, name: doseg-contour, fieldPath: spec.secretName }
    targets:
      - select: { kind: Deployment, name: doseg-contour }
        fieldPaths: ['spec.template.spec.volumes.[name=tls].secret.secretName']
  - source: { kind: Certificate, name: doseg-registry, fieldPath: spec.secretName }
    targets:
      - select: { kind: Deployment, name: doseg-registry }
        fieldPaths: ['spec.template.spec.volumes.[name=tls].secret.secretName']
  - source: { kind: Certificate, name: doseg-evaluator, fieldPath: spec.secretName }
    targets:
      - select: { kind: Deployment, name: doseg-evaluator }
        fieldPaths: ['spec.template.spec.volumes.[name=tls].secret.secretName']
  - source: { kind: Certificate, name: doseg-console, fieldPath: spec.secretName }
    targets:
      - select: { kind: Deployment, name: doseg-console }
        fieldPaths: ['spec.template.spec.volumes.[name=tls].secret.secretName']
