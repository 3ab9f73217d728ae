# Scraping and alerts for the Prometheus Operator, which is taken to run in the namespace "monitoring".
apiVersion: kustomize.config.k8s.io/v1alpha1
kind: Component
resources:
  - pod-monitor.yaml
  - alerts.yaml
  - network-policy.yaml
