# The authorities that signed the certificates of PostgreSQL and NATS. Naming them turns TLS on.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: doseg-registry
spec:
  template:
    spec:
      containers:
        - name: doseg
          env:
            - { name: DOSEG_DATABASE_CA_FILE, value: /etc/doseg/database/ca.crt }
            - { name: DOSEG_NATS_CA_FILE, value: /etc/doseg/nats/ca.crt }
          volumeMounts:
            - { name: database, mountPath: /etc/doseg/database, readOnly: true }
            - { name: nats, mountPath: /etc/doseg/nats, readOnly: true }
      volumes:
        - name: database
          secret: { secretName: doseg-database, items: [{ key: ca.crt, path: ca.crt }] }
        - name: nats
          secret: { secretName: doseg-nats, items: [{ key: ca.crt, path: ca.crt }] }
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: doseg-evaluator
spec:
  template:
    spec:
      containers:
        - name: doseg
          env:
            - { name: DOSEG_NATS_CA_FILE, value: /etc/doseg/nats/ca.crt }
          volumeMounts:
            - { name: nats, mountPath: /etc/doseg/nats, readOnly: true }
      volumes:
        - name: nats
          secret: { secretName: doseg-nats, items: [{ key: ca.crt, path: ca.crt }] }
