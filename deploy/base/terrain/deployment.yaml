apiVersion: apps/v1
kind: Deployment
metadata:
  name: doseg
spec:
  template:
    spec:
      containers:
        - name: doseg
          # An overlay adds the data files.
          args: [serve, terrain]
          env:
            - { name: DOSEG_THREADS, value: '1' }
          resources:
            requests: { cpu: 50m, memory: 256Mi }
            limits: { memory: 1024Mi }
          volumeMounts:
            - { name: data, mountPath: /data }
      volumes:
        - name: data
          persistentVolumeClaim: { claimName: doseg-data }
