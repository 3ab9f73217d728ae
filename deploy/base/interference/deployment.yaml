apiVersion: apps/v1
kind: Deployment
metadata:
  name: doseg
spec:
  template:
    spec:
      containers:
        - name: doseg
          args: [serve, interference]
          env:
            - { name: DOSEG_THREADS, value: '1' }
          resources:
            requests: { cpu: 250m, memory: 512Mi }
            limits: { memory: 1024Mi }
