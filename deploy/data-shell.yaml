# A pod that only holds the data volume open for an hour, for `kubectl cp`: see docs/operators/kubernetes.md.
apiVersion: v1
kind: Pod
metadata:
  name: doseg-data-shell
spec:
  restartPolicy: Never
  automountServiceAccountToken: false
  terminationGracePeriodSeconds: 1
  securityContext:
    runAsNonRoot: true
    runAsUser: 1000
    runAsGroup: 1000
    fsGroup: 1000
    fsGroupChangePolicy: OnRootMismatch
    seccompProfile: { type: RuntimeDefault }
  containers:
    - name: shell
      image: busybox:1.36
      command: [sleep, '3600']
      resources:
        requests: { cpu: 50m, memory: 32Mi }
        limits: { memory: 256Mi }
      securityContext:
        readOnlyRootFilesystem: true
        allowPrivilegeEscalation: false
        capabilities: { drop: [ALL] }
      volumeMounts:
        - { name: data, mountPath: /data }
  volumes:
    - name: data
      persistentVolumeClaim: { claimName: doseg-data }
