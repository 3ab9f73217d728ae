# One terrain pod at a time, so that any storage class will do.
apiVersion: v1
kind: PersistentVolumeClaim
metadata:
  name: doseg-data
spec:
  accessModes: [ReadWriteOnce]
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: doseg-terrain
spec:
  strategy: { type: Recreate, rollingUpdate: null }
  template:
    spec:
      initContainers:
        - name: demo
          image: doseg
          args: [demo, --out=/data/demo]
          env:
            - { name: DOSEG_THREADS, value: '2' }
          resources:
            requests: { cpu: 100m, memory: 384Mi }
            limits: { memory: 1536Mi }
          securityContext:
            readOnlyRootFilesystem: true
            allowPrivilegeEscalation: false
            capabilities: { drop: [ALL] }
          volumeMounts:
            - { name: data, mountPath: /data }
      containers:
        - name: doseg
          args:
            - serve
            - terrain
            - --terrain=/data/demo/data/synthetic-relief.tif
            - --territory=/data/demo/data/rough-outline.geojson
            - --population=/data/demo/data/made-up-population.csv
            - --places=/data/demo/data/made-up-places.geojson
