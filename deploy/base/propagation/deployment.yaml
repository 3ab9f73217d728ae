apiVersion: apps/v1
kind: Deployment
metadata:
  name: doseg
spec:
  template:
    spec:
      containers:
        - name: doseg
          args: [serve, propagation]
          env:
            - { name: DOSEG_THREADS, value: '2' }
          resources:
            requests: { cpu: '1', memory: 1024Mi }
            limits: { memory: 2048Mi }
