# The data files, and the archive of every dataset that was ever served. Determinations are verified against that
# archive, so it is backed up with the database.
apiVersion: v1
kind: PersistentVolumeClaim
metadata:
  name: doseg-data
spec:
  accessModes: [ReadWriteMany]
  resources:
    requests: { storage: 10Gi }
