# What is outside the namespace, by port alone. Narrow each rule with the addresses of your own servers.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: doseg-sign-in
spec:
  podSelector:
    matchLabels: { app.kubernetes.io/name: doseg }
  policyTypes: [Egress]
  egress:
    # The OIDC provider's keys.
    - ports: [{ port: 443 }]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: doseg-registry-outside
spec:
  podSelector:
    matchLabels: { app.kubernetes.io/name: doseg, app.kubernetes.io/component: registry }
  policyTypes: [Ingress, Egress]
  ingress:
    - ports: [{ port: 50051 }]
  egress:
    # PostgreSQL and NATS.
    - ports: [{ port: 5432 }, { port: 4222 }]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: doseg-evaluator-outside
spec:
  podSelector:
    matchLabels: { app.kubernetes.io/name: doseg, app.kubernetes.io/component: evaluator }
  policyTypes: [Egress]
  egress:
    - ports: [{ port: 4222 }]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: doseg-console-outside
spec:
  podSelector:
    matchLabels: { app.kubernetes.io/name: doseg, app.kubernetes.io/component: console }
  policyTypes: [Ingress]
  ingress:
    # The ingress controller.
    - ports: [{ port: 8080 }]
