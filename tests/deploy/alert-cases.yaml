# Made-up series for `promtool test rules`, one sample a minute. The namespace `quiet` comes near each alert and must not raise it.
rule_files: [rules.yaml]
tests:
  - name: no replica is ready, or none is left
    interval: 1m
    input_series:
      - { series: 'up{job="doseg", namespace="doseg", component="registry", pod="a"}', values: 1x30 }
      - { series: 'doseg_ready{namespace="doseg", component="registry", pod="a"}', values: 1x4 0x25 }
      - { series: 'up{job="doseg", namespace="doseg", component="terrain", pod="b"}', values: 1x4 stale }
      - { series: 'doseg_ready{namespace="doseg", component="terrain", pod="b"}', values: 1x4 stale }
      - { series: 'up{job="doseg", namespace="quiet", component="registry", pod="c"}', values: 1x30 }
      - { series: 'doseg_ready{namespace="quiet", component="registry", pod="c"}', values: 0x30 }
      - { series: 'doseg_ready{namespace="quiet", component="registry", pod="d"}', values: 1x30 }
    alert_rule_test:
      - { alertname: DosegServiceDown, eval_time: 9m }
      - alertname: DosegServiceDown
        eval_time: 10m
        exp_alerts:
          - exp_labels: { namespace: doseg, component: registry, severity: critical }
            exp_annotations: { summary: No replica of registry is ready. }
          - exp_labels: { namespace: doseg, component: terrain, severity: critical }
            exp_annotations: { summary: No replica of terrain is ready. }

  - name: stations wait, or are parked
    interval: 1m
    input_series:
      - { series: 'doseg_oldest_pending_seconds{namespace="doseg"}', values: 0+60x30 }
      - { series: 'doseg_oldest_pending_seconds{namespace="quiet"}', values: 900x30 }
      - { series: 'doseg_parked_jobs{namespace="doseg", pod="a"}', values: 2x30 }
      - { series: 'doseg_parked_jobs{namespace="doseg", pod="b"}', values: 2x30 }
      - { series: 'doseg_parked_jobs{namespace="quiet"}', values: 1x3 0x26 }
    alert_rule_test:
      - { alertname: DosegEvaluationsStale, eval_time: 20m }
      - alertname: DosegEvaluationsStale
        eval_time: 21m
        exp_alerts:
          - exp_labels: { namespace: doseg, severity: warning }
            exp_annotations: { summary: A station has waited 21m 0s to be evaluated. }
      - alertname: DosegJobsParked
        eval_time: 5m
        exp_alerts:
          - exp_labels: { namespace: doseg, severity: warning }
            exp_annotations: { summary: '2 stations cannot be evaluated, and wait for a person.' }

  - name: the queue or the outbox does not drain
    interval: 1m
    input_series:
      - { series: 'doseg_queue_lag_jobs{namespace="doseg"}', values: 200x30 }
      - { series: 'doseg_queue_lag_jobs{namespace="quiet"}', values: 2000-20x30 }
      - { series: 'doseg_outbox_pending{namespace="doseg"}', values: 7x30 }
      - { series: 'doseg_outbox_pending{namespace="quiet"}', values: 7x5 0 7x23 }
    alert_rule_test:
      - alertname: DosegQueueGrowing
        eval_time: 25m
        exp_alerts:
          - exp_labels: { namespace: doseg, severity: warning }
            exp_annotations: { summary: '200 jobs are queued, and the queue is not getting shorter.' }
      - alertname: DosegOutboxStuck
        eval_time: 12m
        exp_alerts:
          - exp_labels: { namespace: doseg, severity: critical }
            exp_annotations: { summary: 7 events have not reached NATS. }

  - name: changes take long
    interval: 1m
    input_series:
      - { series: 'doseg_change_to_current_seconds_bucket{namespace="doseg", le="300"}', values: 0x60 }
      - { series: 'doseg_change_to_current_seconds_bucket{namespace="doseg", le="900"}', values: 0+10x60 }
      - { series: 'doseg_change_to_current_seconds_bucket{namespace="doseg", le="+Inf"}', values: 0+10x60 }
      - { series: 'doseg_change_to_current_seconds_bucket{namespace="quiet", le="300"}', values: 0+6x60 }
      - { series: 'doseg_change_to_current_seconds_bucket{namespace="quiet", le="900"}', values: 0+10x60 }
      - { series: 'doseg_change_to_current_seconds_bucket{namespace="quiet", le="+Inf"}', values: 0+10x60 }
    alert_rule_test:
      - { alertname: DosegChangesSlow, eval_time: 40m }
      - alertname: DosegChangesSlow
        eval_time: 50m
        exp_alerts:
          - exp_labels: { namespace: doseg, severity: warning }
            exp_annotations: { summary: From a change to a current evaluation now takes 10m 0s as a median. }

  - name: calls fail, or are refused
    interval: 1m
    input_series:
      - { series: 'doseg_grpc_calls_total{namespace="doseg", component="registry", code="OK"}', values: 0+90x30 }
      - {
          series: 'doseg_grpc_calls_total{namespace="doseg", component="registry", code="UNAVAILABLE"}',
          values: 0+10x30,
        }
      - {
          series: 'doseg_grpc_calls_total{namespace="doseg", component="contour", code="RESOURCE_EXHAUSTED"}',
          values: 0+1x30,
        }
      - { series: 'doseg_grpc_calls_total{namespace="quiet", component="registry", code="NOT_FOUND"}', values: 0+96x30 }
      - { series: 'doseg_grpc_calls_total{namespace="quiet", component="registry", code="INTERNAL"}', values: 0+4x30 }
      - {
          series: 'doseg_grpc_calls_total{namespace="quiet", component="contour", code="RESOURCE_EXHAUSTED"}',
          values: 0 50x29,
        }
    alert_rule_test:
      - alertname: DosegCallsFailing
        eval_time: 15m
        exp_alerts:
          - exp_labels: { namespace: doseg, component: registry, severity: warning }
            exp_annotations: { summary: 10% of the calls to registry fail. }
      - alertname: DosegOverloaded
        eval_time: 15m
        exp_alerts:
          - exp_labels: { namespace: doseg, component: contour, severity: warning }
            exp_annotations: { summary: contour keeps refusing calls for load. }

  - name: a certificate has 13 days left, and another 15
    interval: 1m
    input_series:
      - {
          series: 'doseg_certificate_expiry_timestamp_seconds{namespace="doseg", component="terrain"}',
          values: 1123200x70,
        }
      - {
          series: 'doseg_certificate_expiry_timestamp_seconds{namespace="quiet", component="terrain"}',
          values: 1296000x70,
        }
    alert_rule_test:
      - alertname: DosegCertificateExpiring
        eval_time: 1h
        exp_alerts:
          - exp_labels: { namespace: doseg, component: terrain, severity: warning }
            exp_annotations: { summary: The certificate of terrain expires in 12d 23h 0m 0s. }
