apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: doseg-evaluator
spec:
  scaleTargetRef: { name: doseg-evaluator }
  # Never none: an evaluator also answers what-if, and notices new terrain.
  minReplicaCount: 1
  maxReplicaCount: 6
  pollingInterval: 10
  triggers:
    - type: nats-jetstream
      metadata:
        # In a cluster KEDA asks each node, to find the consumer's leader. Where nodes do not advertise their addresses
        # it asks NODE.ENDPOINT, so this is the headless service, under which each has a name. See docs/operators/kubernetes.md.
        natsServerMonitoringEndpoint: nats-headless.nats.svc:8222
        account: $G
        stream: DOSEG_JOBS
        consumer: evaluator
        lagThreshold: '20'
