import type { DatasetReader } from '@doseg/api';
import type { Bus } from '@doseg/events';
import { messageOf } from '@doseg/fault';
import { type ServiceBinding, bindService } from '@doseg/grpc';
import { EventServiceService } from '@doseg/proto/events/v1/event_service';
import { BackupServiceService } from '@doseg/proto/registry/v1/backup';
import { JobServiceService } from '@doseg/proto/registry/v1/job';
import { RegistryServiceService } from '@doseg/proto/registry/v1/registry';
import { VerdictServiceService } from '@doseg/proto/registry/v1/verdicts';
import { StudyServiceService } from '@doseg/proto/registry/v1/study';
import { type Metrics, NO_LOGGER, NO_METRICS } from '@doseg/telemetry';
import { adoptionHandlers } from './adoption/adoption-handlers';
import type { Measuring } from './adoption/measure-area';
import { areaHandlers } from './area-handlers';
import { type BackupSources, backupHandlers } from './backup/backup-handlers';
import { eventHandlers } from './event-handlers';
import { jobHandlers } from './job-handlers';
import { legalAreaHandlers } from './legal-area-handlers';
import { listHandlers } from './list-handlers';
import { declareMetrics } from './metrics';
import { progressHandlers } from './progress-handlers';
import { startReception } from './reception/reception';
import { recordHandlers } from './record-handlers';
import { Relay } from './relay';
import { RegisterStore, type StoreOptions } from './store/store';
import { studyHandlers } from './studies/study-handlers';
import { consumeSubmissions } from './submissions';
import { verdictHandlers } from './verdict-handlers';
import { writeHandlers } from './write-handlers';

/** Nothing waits for this in the ordinary course. It finds what a failure has lost, and a new day. */
const CHECK_INTERVAL_MS = 5000;

export interface RegistryOptions extends StoreOptions, Pick<BackupSources, 'archive'> {
  /** The caller closes it, after the registry. */
  readonly bus: Bus;
  readonly metrics?: Metrics;
  /** Without it, no area can be adopted. */
  readonly measuring?: Measuring;
  /** For the names of places and the territory. Absent where there is no terrain service. */
  readonly datasets?: DatasetReader;
  /** Whether to make the changes that other systems publish on the bus. Default: true. */
  readonly acceptSubmissions?: boolean;
}

export interface Registry {
  readonly services: ServiceBinding[];
  /**
   * Whether the database takes writes, and the bus does not refuse it. A bus that is away or full does not count:
   * writes wait in the outbox, and a full queue empties only while evaluators can reach the registry.
   */
  ready(): Promise<boolean>;
  /** Why it cannot publish, if it cannot. */
  trouble(): string | undefined;
  /** Ends the calls that watch and wait, so that the server can drain. Others are still served. */
  drain(): void;
  close(): Promise<void>;
}

/** Returns without waiting for PostgreSQL or NATS. */
export async function createRegistry(options: RegistryOptions): Promise<Registry> {
  const { bus, logger = NO_LOGGER, metrics = NO_METRICS, acceptSubmissions = true } = options;
  const store = await RegisterStore.open(options);
  const [draining, closing] = [new AbortController(), new AbortController()];
  const relay = new Relay(store, bus, logger);
  const relaying = relay.run(closing.signal);
  const stopFollowingBus = bus.onConnected(() => relay.check());
  const checks = setInterval(() => relay.check(), CHECK_INTERVAL_MS);
  const submissions = acceptSubmissions ? consumeSubmissions(store, bus) : undefined;
  const reception = startReception(store, options.datasets, closing.signal);

  let obstacle: string | undefined;
  async function ready(): Promise<boolean> {
    const reason = await store.check().then(() => undefined, messageOf);
    if (reason !== undefined && reason !== obstacle) logger.warn({ reason }, 'Waiting for the database.');
    obstacle = reason;
    return reason === undefined && relay.failure?.code !== 'precondition';
  }

  function drain(): void {
    draining.abort();
    store.news.announce();
  }

  async function close(): Promise<void> {
    drain();
    closing.abort();
    clearInterval(checks);
    stopFollowingBus();
    await Promise.all([submissions?.stop(), relaying]);
    await store.close();
  }

  let closed: Promise<void> | undefined;
  return {
    services: [
      bindService(RegistryServiceService, {
        ...writeHandlers(store),
        ...legalAreaHandlers(store),
        ...adoptionHandlers(store, options.measuring),
        ...listHandlers(store),
        ...areaHandlers(store, reception.rasters),
        ...recordHandlers(store),
        ...progressHandlers(store, draining.signal),
      }),
      bindService(JobServiceService, jobHandlers(store, declareMetrics(metrics, store, bus), reception.rasters)),
      reception.service,
      bindService(EventServiceService, eventHandlers(store, bus, draining.signal)),
      bindService(VerdictServiceService, verdictHandlers(store)),
      bindService(BackupServiceService, backupHandlers(store, options)),
      bindService(StudyServiceService, studyHandlers(store)),
    ],
    ready,
    trouble: () => relay.failure && `Cannot publish. ${relay.failure.message}`,
    drain,
    close: () => (closed ??= close()),
  };
}
