apiVersion: apps/v1
kind: Deployment
metadata:
  name: every-service
spec:
  template:
    spec:
      containers:
        - name: doseg
          volumeMounts:
            - { name: tls, mountPath: /etc/doseg/tls, readOnly: true }
      volumes:
        - name: tls
          secret: { secretName: replaced-for-each-service, defaultMode: 288 } # 0440
