apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: doseg-propagation
spec:
  scaleTargetRef: { apiVersion: apps/v1, kind: Deployment, name: doseg-propagation }
  minReplicas: 2
  maxReplicas: 12
  metrics:
    - type: Resource
      resource:
        name: cpu
        target: { type: Utilization, averageUtilization: 80 }
---
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: doseg-interference
spec:
  scaleTargetRef: { apiVersion: apps/v1, kind: Deployment, name: doseg-interference }
  minReplicas: 2
  maxReplicas: 6
  metrics:
    - type: Resource
      resource:
        name: cpu
        target: { type: Utilization, averageUtilization: 80 }
---
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: doseg-contour
spec:
  scaleTargetRef: { apiVersion: apps/v1, kind: Deployment, name: doseg-contour }
  minReplicas: 2
  maxReplicas: 6
  metrics:
    - type: Resource
      resource:
        name: cpu
        target: { type: Utilization, averageUtilization: 80 }
