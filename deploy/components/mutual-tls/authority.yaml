# An authority of Doseg's own. To use another, point the certificates' issuerRef at it and drop this file: whoever
# can have it sign the unit doseg-service, or another role's, holds that role.
apiVersion: cert-manager.io/v1
kind: Issuer
metadata:
  name: doseg-self-signed
spec:
  selfSigned: {}
---
apiVersion: cert-manager.io/v1
kind: Certificate
metadata:
  name: doseg-authority
spec:
  isCA: true
  commonName: Doseg authority
  secretName: doseg-authority
  duration: 87600h
  # With a new key, the certificates that are in use would no longer be trusted.
  privateKey: { algorithm: ECDSA, size: 256, rotationPolicy: Never }
  issuerRef: { name: doseg-self-signed }
---
apiVersion: cert-manager.io/v1
kind: Issuer
metadata:
  name: doseg-authority
spec:
  ca: { secretName: doseg-authority }
