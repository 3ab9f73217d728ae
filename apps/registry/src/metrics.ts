import { type Bus, JOBS } from '@doseg/events';
import type { Metrics } from '@doseg/telemetry';
import { type Statistics, readStatistics } from './store/reads/statistics';
import type { RegisterStore } from './store/store';
import type { Cleared } from './store/writes/jobs';

const GAUGES: readonly [name: string, help: string, read: (statistics: Statistics) => number][] = [
  ['doseg_stations', 'Stations in the register that are not revoked.', ({ stations }) => stations],
  ['doseg_stale_evaluations', 'Stations whose evaluation is not current.', ({ pending, parked }) => pending + parked],
  ['doseg_parked_jobs', 'Stations whose job is parked.', ({ parked }) => parked],
  ['doseg_departures', 'Stations whose evaluation departs from their determination.', ({ departed }) => departed],
  ['doseg_oldest_pending_seconds', 'The longest that a pending station has waited.', (all) => all.oldestPendingSeconds],
  ['doseg_outbox_pending', 'Events that the bus has not yet taken.', ({ unpublishedEvents }) => unpublishedEvents],
];

/** Declares the registry's metrics, and gives the function to call when a station becomes current. */
export function declareMetrics(metrics: Metrics, store: RegisterStore, bus: Bus): (cleared: Cleared) => void {
  // The gauges of one scrape share one query.
  let reading: Promise<Statistics> | undefined;
  const statistics = (): Promise<Statistics> =>
    (reading ??= store.read((db) => readStatistics(db, store.clock())).finally(() => (reading = undefined)));
  for (const [name, help, read] of GAUGES) metrics.gauge({ name, help }, () => statistics().then(read));
  metrics.gauge({ name: 'doseg_queue_lag_jobs', help: 'Jobs on the bus, waiting or running.' }, () =>
    bus.backlog(JOBS),
  );

  const observe = metrics.histogram({
    name: 'doseg_change_to_current_seconds',
    help: 'From the change that marked a station to its being current again.',
    buckets: [0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30, 60, 120, 300, 900],
  });
  return ({ staleSeconds }) => observe(staleSeconds);
}
