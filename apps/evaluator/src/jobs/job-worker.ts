import { type JobClient, finishJob } from '@doseg/evaluation';
import { type Bus, type Consumer, JOBS, type Message, PROGRESS_SUBJECT, decodeBody } from '@doseg/events';
import { invalidInput, toFault } from '@doseg/fault';
import type { CallOptions, Connection } from '@doseg/grpc';
import { JobProgress, JobQueued } from '@doseg/proto/events/v1/messages';
import type { Logger, Metrics } from '@doseg/telemetry';
import { withinJobLimit } from './job-limit';
import { type Services, computeOutcome } from './job-outcome';

/** The durable consumer that all replicas share. Autoscalers know it by this name. */
const CONSUMER = 'evaluator';
/** Less than it takes to notice a silent service, so that a job which met one is passed on at once. */
const REQUEUE_AFTER_MS = 15_000;
const PROGRESS_INTERVAL_MS = 200;
const SECONDS_BUCKETS = [0.01, 0.03, 0.1, 0.3, 1, 3, 10, 30, 100, 300];

export interface JobLimits {
  readonly jobsAtOnce: number;
  /** Failures after which a job is parked. An outage of another service is no failure. */
  readonly attempts: number;
  /** How long after a replica dies its jobs go to another. */
  readonly leaseMs: number;
  /** A job that takes longer has failed. */
  readonly longestJobMs: number;
}

export interface JobWorkerOptions extends Services, JobLimits {
  readonly jobs: JobClient;
  /** To every service that a job needs. */
  readonly connections: readonly Connection[];
  readonly bus: Bus;
  readonly logger: Logger;
  readonly metrics: Metrics;
}

/** `cleared`: nothing to compute. `reused`: no verdict changed. `late`: the inputs changed while it ran. */
type Outcome = 'cleared' | 'reused' | 'computed' | 'late' | 'handed-back' | 'failed';

/** Works through the queue of stations that are not current. A message names only a station; the registry has its inputs. */
export class JobWorker {
  readonly #inHand = new Map<string, AbortController>();
  readonly #observe: ReturnType<Metrics['histogram']>;
  #consumer?: Consumer;

  constructor(private readonly options: JobWorkerOptions) {
    this.#observe = options.metrics.histogram({
      name: 'doseg_evaluator_job_seconds',
      help: 'The time that an attempt at a job took, by what became of it.',
      labelNames: ['outcome'],
      buckets: SECONDS_BUCKETS,
    });
  }

  start(): void {
    const { bus, connections, jobsAtOnce, attempts, leaseMs } = this.options;
    this.#consumer ??= bus.consume({
      topic: JOBS,
      name: CONSUMER,
      concurrency: jobsAtOnce,
      maxAttempts: attempts,
      leaseMs,
      requeueAfterMs: REQUEUE_AFTER_MS,
      isPaused: () => connections.some((connection) => connection.isSilent()),
      handle: (message, signal) => this.#handle(jobOf(message).stationId, signal),
      onParked: (message, reason, signal) => this.#park(message, reason, signal),
    });
  }

  /** Takes no more jobs, and hands back those that have not ended within the time. */
  async stop(graceMs: number): Promise<void> {
    await this.#consumer?.stop(graceMs);
  }

  async #handle(stationId: string, stopping: AbortSignal): Promise<void> {
    // A second message means that the inputs have changed, so the first one's result would come late. This one takes over.
    this.#inHand.get(stationId)?.abort();
    const attempt = new AbortController();
    this.#inHand.set(stationId, attempt);
    const stop = (): void => attempt.abort();
    stopping.addEventListener('abort', stop);

    const startMs = performance.now();
    let outcome: Outcome = 'failed';
    try {
      outcome = await withinJobLimit(this.options, attempt.signal, (call) => this.#work(stationId, call));
    } catch (error) {
      if (attempt.signal.aborted) outcome = stopping.aborted ? 'handed-back' : 'late';
      if (outcome !== 'late') throw error;
    } finally {
      stopping.removeEventListener('abort', stop);
      if (this.#inHand.get(stationId) === attempt) this.#inHand.delete(stationId);
      const seconds = (performance.now() - startMs) / 1000;
      this.#observe(seconds, { outcome });
      this.options.logger.debug({ stationId, outcome, seconds }, 'A job ended.');
    }
  }

  async #work(stationId: string, call: CallOptions): Promise<Outcome> {
    const { jobs } = this.options;
    const { job } = await jobs.startJob({ stationId, readsBaseline: true }, call);
    if (!job) return 'cleared';
    const outcome = await computeOutcome(this.options, job, { ...call, onProgress: this.#reporter(stationId) });
    if (!(await finishJob(jobs, job, outcome, call))) return 'late';
    return outcome.area === 'unchanged' ? 'reused' : 'computed';
  }

  /** Most jobs end before their first report is due. */
  #reporter(stationId: string): (share: number) => void {
    let reportedMs = performance.now();
    return (share) => {
      if (performance.now() - reportedMs < PROGRESS_INTERVAL_MS) return;
      reportedMs = performance.now();
      this.options.bus.broadcast(PROGRESS_SUBJECT, JobProgress.encode({ stationId, share }).finish());
    };
  }

  async #park(message: Message, reason: string, signal: AbortSignal): Promise<void> {
    try {
      await this.options.jobs.parkJob({ ...jobOf(message), reason }, { signal });
    } catch (error) {
      // A malformed message names no station, and is parked on the bus alone.
      if (toFault(error).code !== 'invalid-input') throw error;
    }
  }
}

function jobOf({ data }: Message): JobQueued {
  const job = decodeBody(JobQueued, data);
  if (job.stationId === '') throw invalidInput('The job names no station.');
  return job;
}
