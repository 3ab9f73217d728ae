import type { Method } from '@doseg/act';
import type { WorkerPool } from '@doseg/concurrency';
import { type Calculators, registryClients } from '@doseg/evaluation';
import type { Bus } from '@doseg/events';
import { type Connection, type ServiceBinding, bindService } from '@doseg/grpc';
import { EvaluatorServiceService } from '@doseg/proto/evaluator/v1/evaluator';
import { VerdictServiceService } from '@doseg/proto/registry/v1/verdicts';
import type { Logger, Metrics } from '@doseg/telemetry';
import { AreaStore } from './areas/area-store';
import { fitService } from './fit/fit-service';
import { BasisAnnouncer } from './jobs/basis-announcer';
import { type JobLimits, JobWorker } from './jobs/job-worker';
import { Counter } from './programmes/counter';
import { programmeService } from './programmes/programme-service';
import { reportService } from './report/report-service';
import { scanHandler } from './scan-handler';
import { verifyHandlers } from './verify-handler';
import { whatIfHandler } from './what-if-handler';

/** Most jobs end within this. Another replica can do a longer one as soon as this one could finish it. */
const HAND_BACK_AFTER_MS = 1000;

export interface EvaluatorOptions extends JobLimits {
  readonly calculators: Calculators;
  readonly registry: Connection;
  /** The caller closes it, after the evaluator has stopped. */
  readonly bus: Bus;
  readonly method: Method;
  readonly pool: WorkerPool;
  readonly logger: Logger;
  readonly metrics: Metrics;
}

export interface Evaluator {
  readonly services: ServiceBinding[];
  /** Resolves after its first attempt to tell the registry the dataset and the method. */
  readonly started: Promise<void>;
  /** Whether it has told them, and so takes jobs. */
  readonly ready: () => boolean;
  /** Takes no more jobs, and hands back those in hand. Calls are still served. */
  readonly stop: () => Promise<void>;
}

/** Returns without waiting for any other service. */
export function createEvaluator(options: EvaluatorOptions): Evaluator {
  const { calculators } = options;
  const { registry, jobs } = registryClients(options.registry);
  const connections = [options.registry, ...Object.values(calculators.connections)];
  const worker = new JobWorker({ ...options, registry, jobs, connections });
  const announcer = new BasisAnnouncer({ ...options, datasets: calculators.datasets, registry, jobs });
  const stopping = new AbortController();

  let announcing: Promise<void>;
  const started = new Promise<void>((resolve) => {
    announcing = announcer.run(stopping.signal, () => {
      // Until then the queue may hold jobs on a dataset that is gone.
      if (announcer.announced && !stopping.signal.aborted) worker.start();
      resolve();
    });
  });
  const areas = new AreaStore(options.registry.client(VerdictServiceService), options.pool);
  const counter = new Counter(calculators.datasets, options.pool);
  const services = { calculators, registry, areas };
  return {
    services: [
      bindService(EvaluatorServiceService, {
        whatIf: whatIfHandler(services, counter),
        scanFrequencies: scanHandler(services),
        ...verifyHandlers(services),
      }),
      programmeService(services, counter),
      fitService(services),
      reportService(services, counter, options.pool),
    ],
    started,
    ready: () => announcer.announced,
    async stop() {
      stopping.abort();
      await Promise.all([announcing, worker.stop(HAND_BACK_AFTER_MS)]);
    },
  };
}
