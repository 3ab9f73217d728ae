apiVersion: apps/v1
kind: Deployment
metadata:
  name: doseg-console
spec:
  template:
    spec:
      containers:
        - name: doseg
          env:
            - name: DOSEG_CONSOLE_CLIENT_SECRET
              valueFrom: { secretKeyRef: { name: doseg-console, key: client-secret, optional: true } }
            - name: DOSEG_CONSOLE_SESSION_SECRET
              valueFrom: { secretKeyRef: { name: doseg-console, key: session-secret } }
