# The registry is the way in for people, who have a token and no certificate.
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
            - { name: DOSEG_TLS_REQUIRE_CLIENT_CERT, value: 'false' }
