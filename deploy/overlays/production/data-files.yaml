# The data that areas are calculated on. To replace it, copy the new files to a new folder and name them here.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: doseg-terrain
spec:
  template:
    spec:
      containers:
        - name: doseg
          args:
            - serve
            - terrain
            - --terrain=/data/sources/1/terrain.tif
            - --territory=/data/sources/1/border.geojson
            - --population=/data/sources/1/population.csv
