import type { Logger, Metrics } from '@doseg/telemetry';
import { Counter, Gauge, Histogram, Registry, collectDefaultMetrics } from 'prom-client';
import { within } from './within';

export interface PrometheusMetrics extends Metrics {
  readonly contentType: string;
  scrape(): Promise<string>;
}

/** A gauge that asks a database that is down must not take the other metrics with it. */
const READ_LIMIT_MS = 5000;

export function createPrometheusMetrics(logger: Logger): PrometheusMetrics {
  const registry = new Registry();
  const registers = [registry];
  collectDefaultMetrics({ register: registry });
  return {
    contentType: registry.contentType,
    scrape: () => registry.metrics(),
    counter({ name, help, labelNames = [] }) {
      const counter = new Counter({ name, help, labelNames, registers });
      return (labels = {}, amount = 1) => counter.inc(labels, amount);
    },
    histogram({ name, help, labelNames = [], buckets }) {
      const histogram = new Histogram({ name, help, labelNames, buckets: [...buckets], registers });
      return (value, labels = {}) => histogram.observe(labels, value);
    },
    gauge({ name, help, labelNames = [] }, read) {
      async function collect(this: Gauge): Promise<void> {
        const reading = await within(READ_LIMIT_MS, async () => read()).catch((err: unknown) => {
          logger.warn({ err, metric: name }, 'A gauge could not be read');
          return [];
        });
        this.reset();
        // A reset leaves a gauge without labels at zero, which would pass for a reading.
        this.remove({});
        for (const { value, labels = {} } of typeof reading === 'number' ? [{ value: reading }] : reading) {
          this.set(labels, value);
        }
      }
      new Gauge({ name, help, labelNames, registers, collect });
    },
  };
}
