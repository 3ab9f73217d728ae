# Nothing reaches a pod of Doseg, or leaves one, unless a policy allows it. The overlays add what is outside.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: doseg
spec:
  podSelector:
    matchLabels: { app.kubernetes.io/name: doseg }
  policyTypes: [Ingress, Egress]
  egress:
    # DNS, wherever the cluster has it.
    - ports:
        - { port: 53, protocol: UDP }
        - { port: 53, protocol: TCP }
    - to:
        - podSelector:
            matchLabels: { app.kubernetes.io/name: doseg }
      ports: [{ port: 50051 }]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: doseg-terrain
spec:
  podSelector:
    matchLabels: { app.kubernetes.io/name: doseg, app.kubernetes.io/component: terrain }
  policyTypes: [Ingress]
  ingress:
    - from:
        - podSelector:
            matchLabels: { app.kubernetes.io/name: doseg }
            matchExpressions:
              - key: app.kubernetes.io/component
                operator: In
                values: [propagation, interference, contour, registry, evaluator, console]
      ports: [{ port: 50051 }]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: doseg-propagation
spec:
  podSelector:
    matchLabels: { app.kubernetes.io/name: doseg, app.kubernetes.io/component: propagation }
  policyTypes: [Ingress]
  ingress:
    - from:
        - podSelector:
            matchLabels: { app.kubernetes.io/name: doseg }
            matchExpressions:
              - key: app.kubernetes.io/component
                operator: In
                values: [interference, registry, evaluator, console]
      ports: [{ port: 50051 }]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: doseg-interference
spec:
  podSelector:
    matchLabels: { app.kubernetes.io/name: doseg, app.kubernetes.io/component: interference }
  policyTypes: [Ingress]
  ingress:
    - from:
        - podSelector:
            matchLabels: { app.kubernetes.io/name: doseg }
            matchExpressions:
              - key: app.kubernetes.io/component
                operator: In
                values: [registry, evaluator, console]
      ports: [{ port: 50051 }]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: doseg-contour
spec:
  podSelector:
    matchLabels: { app.kubernetes.io/name: doseg, app.kubernetes.io/component: contour }
  policyTypes: [Ingress]
  ingress:
    - from:
        - podSelector:
            matchLabels: { app.kubernetes.io/name: doseg }
            matchExpressions:
              - key: app.kubernetes.io/component
                operator: In
                values: [registry, evaluator, console]
      ports: [{ port: 50051 }]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: doseg-registry
spec:
  podSelector:
    matchLabels: { app.kubernetes.io/name: doseg, app.kubernetes.io/component: registry }
  policyTypes: [Ingress]
  ingress:
    - from:
        - podSelector:
            matchLabels: { app.kubernetes.io/name: doseg }
            matchExpressions:
              - key: app.kubernetes.io/component
                operator: In
                values: [evaluator, console]
      ports: [{ port: 50051 }]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: doseg-evaluator
spec:
  podSelector:
    matchLabels: { app.kubernetes.io/name: doseg, app.kubernetes.io/component: evaluator }
  policyTypes: [Ingress]
  ingress:
    - from:
        - podSelector:
            matchLabels: { app.kubernetes.io/name: doseg }
            matchExpressions:
              - key: app.kubernetes.io/component
                operator: In
                values: [registry, console]
      ports: [{ port: 50051 }]
