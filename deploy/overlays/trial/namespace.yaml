apiVersion: v1
kind: Namespace
metadata:
  name: doseg-trial
  labels:
    pod-security.kubernetes.io/enforce: restricted
