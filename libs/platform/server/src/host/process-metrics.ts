import { X509Certificate } from 'node:crypto';
import { VERSION } from '@doseg/file-io';
import type { TlsSource } from '@doseg/grpc';
import type { Metrics } from '@doseg/telemetry';
import type { Readiness } from './readiness';

export function declareProcessMetrics(metrics: Metrics, readiness: Readiness, tls?: TlsSource): void {
  metrics.gauge({ name: 'doseg_info', help: 'Always 1.', labelNames: ['version'] }, () => [
    { value: 1, labels: { version: VERSION } },
  ]);
  metrics.gauge({ name: 'doseg_ready', help: '1 while the process is ready, else 0.' }, () =>
    Number(readiness.obstacle === undefined),
  );
  if (!tls) return;
  metrics.gauge(
    { name: 'doseg_certificate_expiry_timestamp_seconds', help: "When the process's certificate expires." },
    () => Date.parse(new X509Certificate(tls().cert ?? '').validTo) / 1000,
  );
}
