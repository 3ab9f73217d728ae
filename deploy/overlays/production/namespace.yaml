apiVersion: v1
kind: Namespace
metadata:
  name: doseg
  labels:
    pod-security.kubernetes.io/enforce: restricted
