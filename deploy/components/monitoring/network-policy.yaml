apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: doseg-monitoring
spec:
  podSelector:
    matchLabels: { app.kubernetes.io/name: doseg }
  policyTypes: [Ingress, Egress]
  ingress:
    - from:
        - namespaceSelector:
            matchLabels: { kubernetes.io/metadata.name: monitoring }
      ports: [{ port: 8080 }]
  egress:
    # Traces, by OTLP over HTTP.
    - to:
        - namespaceSelector:
            matchLabels: { kubernetes.io/metadata.name: monitoring }
      ports: [{ port: 4318 }]
