apiVersion: apps/v1
kind: Deployment
metadata:
  name: doseg
spec:
  template:
    spec:
      containers:
        - name: doseg
          args: [serve, console]
          env:
            - { name: DOSEG_THREADS, value: '1' }
          resources:
            requests: { cpu: 50m, memory: 384Mi }
            limits: { memory: 1024Mi }
