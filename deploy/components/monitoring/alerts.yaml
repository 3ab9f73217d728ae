# docs/operators/runbook.md says what to do about each.
apiVersion: monitoring.coreos.com/v1
kind: PrometheusRule
metadata:
  name: doseg
spec:
  groups:
    - name: doseg
      rules:
        - alert: DosegServiceDown
          expr: |-
            group by (namespace, component) (max_over_time(up{job="doseg"}[1d])) unless
            group by (namespace, component) (doseg_ready == 1)
          for: 5m
          labels: { severity: critical }
          annotations:
            summary: 'No replica of {{ $labels.component }} is ready.'
        - alert: DosegEvaluationsStale
          expr: max by (namespace) (doseg_oldest_pending_seconds) > 900
          for: 5m
          labels: { severity: warning }
          annotations:
            summary: 'A station has waited {{ $value | humanizeDuration }} to be evaluated.'
        - alert: DosegQueueGrowing
          expr: |-
            max by (namespace) (doseg_queue_lag_jobs) > 100 and
            delta(max by (namespace) (doseg_queue_lag_jobs)[10m:1m]) >= 0
          for: 10m
          labels: { severity: warning }
          annotations:
            summary: '{{ $value }} jobs are queued, and the queue is not getting shorter.'
        - alert: DosegChangesSlow
          expr: histogram_quantile(0.5, sum by (namespace, le) (rate(doseg_change_to_current_seconds_bucket[30m]))) > 300
          for: 45m
          labels: { severity: warning }
          annotations:
            summary: 'From a change to a current evaluation now takes {{ $value | humanizeDuration }} as a median.'
        - alert: DosegJobsParked
          expr: max by (namespace) (doseg_parked_jobs) > 0
          for: 5m
          labels: { severity: warning }
          annotations:
            summary: '{{ $value }} stations cannot be evaluated, and wait for a person.'
        - alert: DosegOutboxStuck
          expr: min by (namespace) (doseg_outbox_pending) > 0
          for: 10m
          labels: { severity: critical }
          annotations:
            summary: '{{ $value }} events have not reached NATS.'
        - alert: DosegCallsFailing
          expr: |-
            sum by (namespace, component) (rate(doseg_grpc_calls_total{code=~"INTERNAL|UNAVAILABLE"}[5m])) /
            sum by (namespace, component) (rate(doseg_grpc_calls_total[5m])) > 0.05
          for: 10m
          labels: { severity: warning }
          annotations:
            summary: '{{ $value | humanizePercentage }} of the calls to {{ $labels.component }} fail.'
        - alert: DosegOverloaded
          expr: sum by (namespace, component) (rate(doseg_grpc_calls_total{code="RESOURCE_EXHAUSTED"}[5m])) > 0
          for: 10m
          labels: { severity: warning }
          annotations:
            summary: '{{ $labels.component }} keeps refusing calls for load.'
        - alert: DosegCertificateExpiring
          expr: doseg_certificate_expiry_timestamp_seconds - time() < 14 * 86400
          for: 1h
          labels: { severity: warning }
          annotations:
            summary: 'The certificate of {{ $labels.component }} expires in {{ $value | humanizeDuration }}.'
