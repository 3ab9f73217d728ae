apiVersion: cert-manager.io/v1
kind: Certificate
metadata:
  name: doseg-terrain
spec:
  commonName: doseg-terrain
  subject: { organizationalUnits: [doseg-service] }
  dnsNames: [doseg-terrain]
  secretName: doseg-terrain-tls
  usages: [digital signature, server auth, client auth]
  privateKey: { algorithm: ECDSA, size: 256, rotationPolicy: Always }
  issuerRef: { name: doseg-authority }
---
apiVersion: cert-manager.io/v1
kind: Certificate
metadata:
  name: doseg-propagation
spec:
  commonName: doseg-propagation
  subject: { organizationalUnits: [doseg-service] }
  dnsNames: [doseg-propagation]
  secretName: doseg-propagation-tls
  usages: [digital signature, server auth, client auth]
  privateKey: { algorithm: ECDSA, size: 256, rotationPolicy: Always }
  issuerRef: { name: doseg-authority }
---
apiVersion: cert-manager.io/v1
kind: Certificate
metadata:
  name: doseg-interference
spec:
  commonName: doseg-interference
  subject: { organizationalUnits: [doseg-service] }
  dnsNames: [doseg-interference]
  secretName: doseg-interference-tls
  usages: [digital signature, server auth, client auth]
  privateKey: { algorithm: ECDSA, size: 256, rotationPolicy: Always }
  issuerRef: { name: doseg-authority }
---
apiVersion: cert-manager.io/v1
kind: Certificate
metadata:
  name: doseg-contour
spec:
  commonName: doseg-contour
  subject: { organizationalUnits: [doseg-service] }
  dnsNames: [doseg-contour]
  secretName: doseg-contour-tls
  usages: [digital signature, server auth, client auth]
  privateKey: { algorithm: ECDSA, size: 256, rotationPolicy: Always }
  issuerRef: { name: doseg-authority }
---
apiVersion: cert-manager.io/v1
kind: Certificate
metadata:
  name: doseg-registry
spec:
  commonName: doseg-registry
  subject: { organizationalUnits: [doseg-service] }
  dnsNames: [doseg-registry]
  secretName: doseg-registry-tls
  usages: [digital signature, server auth, client auth]
  privateKey: { algorithm: ECDSA, size: 256, rotationPolicy: Always }
  issuerRef: { name: doseg-authority }
---
apiVersion: cert-manager.io/v1
kind: Certificate
metadata:
  name: doseg-evaluator
spec:
  commonName: doseg-evaluator
  subject: { organizationalUnits: [doseg-service] }
  dnsNames: [doseg-evaluator]
  secretName: doseg-evaluator-tls
  usages: [digital signature, server auth, client auth]
  privateKey: { algorithm: ECDSA, size: 256, rotationPolicy: Always }
  issuerRef: { name: doseg-authority }
---
apiVersion: cert-manager.io/v1
kind: Certificate
metadata:
  name: doseg-console
spec:
  commonName: doseg-console
  # No unit, so no role: the console acts only with its users' tokens.
  dnsNames: [doseg-console]
  secretName: doseg-console-tls
  usages: [digital signature, server auth, client auth]
  privateKey: { algorithm: ECDSA, size: 256, rotationPolicy: Always }
  issuerRef: { name: doseg-authority }
