# Evaluators follow the queue of jobs (KEDA), and the calculating services their CPU (metrics-server).
apiVersion: kustomize.config.k8s.io/v1alpha1
kind: Component
resources:
  - evaluator.yaml
  - calculators.yaml
