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
            requests: { cpu: '1', memory: 768Mi }
            limits: { memory: 1536Mi }
