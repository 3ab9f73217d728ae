apiVersion: monitoring.coreos.com/v1
kind: PodMonitor
metadata:
  name: doseg
spec:
  # So job="doseg".
  jobLabel: app.kubernetes.io/name
  selector:
    matchLabels: { app.kubernetes.io/name: doseg }
  podMetricsEndpoints:
    - port: http
      interval: 30s
      relabelings:
        - { sourceLabels: [__meta_kubernetes_pod_label_app_kubernetes_io_component], targetLabel: component }
