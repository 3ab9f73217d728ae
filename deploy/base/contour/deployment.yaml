apiVersion: apps/v1
kind: Deployment
metadata:
  name: doseg
spec:
  template:
    spec:
      containers:
        - name: doseg
          args: [serve, contour]
          env:
            - { name: DOSEG_THREADS, value: '1' }
          resources:
            requests: { cpu: 100m, memory: 384Mi }
            limits: { memory: 1024Mi }
