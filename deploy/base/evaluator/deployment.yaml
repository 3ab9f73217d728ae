apiVersion: apps/v1
kind: Deployment
metadata:
  name: doseg
spec:
  template:
    spec:
      containers:
        - name: doseg
          args: [serve, evaluator]
          env:
            - { name: DOSEG_THREADS, value: '1' }
            - name: DOSEG_NATS_USER
              valueFrom: { secretKeyRef: { name: doseg-nats, key: user } }
            - name: DOSEG_NATS_PASSWORD
              valueFrom: { secretKeyRef: { name: doseg-nats, key: password } }
          resources:
            requests: { cpu: 150m, memory: 384Mi }
            limits: { memory: 1024Mi }
