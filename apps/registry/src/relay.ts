import { type Bus, EVENTS, JOBS, type Message, pause, subjectIn } from '@doseg/events';
import { type Fault, toFault } from '@doseg/fault';
import { Event } from '@doseg/proto/events/v1/events';
import { JobQueued } from '@doseg/proto/events/v1/messages';
import type { Logger } from '@doseg/telemetry';
import { eventMessage } from './event-message';
import { dueJobs, markPublished, markQueued, requeueJobs, rewindEvents, unpublishedEvents } from './store/outbox';
import type { RegisterStore } from './store/store';

const BATCH = 200;
const RETRY_DELAY_MS = 250;

/**
 * Carries the outbox to the bus. Every replica does so, without a lock: each publishes in order, and the bus drops
 * an id that it already has.
 */
export class Relay {
  private checkDue = true;
  private lastFailure?: Fault;

  constructor(
    private readonly store: RegisterStore,
    private readonly bus: Bus,
    private readonly logger: Logger,
  ) {}

  /** Why the outbox is waiting, if it is. */
  get failure(): Fault | undefined {
    return this.lastFailure;
  }

  /** Has the relay look for what the bus has lost. It also wakes every waiter, in case a replica's notice went astray. */
  check(): void {
    this.checkDue = true;
    this.store.news.announce();
  }

  async run(signal: AbortSignal): Promise<void> {
    const nextChange = this.store.news.follow(signal);
    while (!signal.aborted) {
      try {
        if (this.checkDue) await this.recover();
        // One stream that is full must not hold up the other.
        const jobs = await this.publishJobs().catch(async (error: unknown) => {
          await this.publishEvents();
          throw error;
        });
        const events = await this.publishEvents();
        this.note(undefined);
        if (jobs < BATCH && events < BATCH) await nextChange();
      } catch (error) {
        this.note(toFault(error));
        this.checkDue = true;
        await pause(RETRY_DELAY_MS, signal);
      }
    }
  }

  private note(failure: Fault | undefined): void {
    if (failure?.message === this.lastFailure?.message) return;
    this.lastFailure = failure;
    if (!failure) this.logger.info({}, 'The outbox is moving again.');
    else
      this.logger[failure.code === 'unavailable' ? 'warn' : 'error'](
        { reason: failure.message },
        'The outbox is waiting.',
      );
  }

  private async recover(): Promise<void> {
    const { store, bus } = this;
    this.checkDue = false;
    // A job leaves the queue only after its result is recorded, so with an empty queue every unfinished job is lost.
    const jobs = (await bus.backlog(JOBS)) === 0 ? await store.read(requeueJobs) : 0;
    if (jobs > 0) this.logger.info({ jobs }, 'Queueing jobs again that the bus no longer has.');
    const last = (await bus.latest(EVENTS, 1)).at(0);
    if (!last && !(await bus.isNew(EVENTS))) return;
    await store.read((db) => rewindEvents(db, last?.id, new Date(Number(store.clock()) - EVENTS.keptMs)));
  }

  private async publishJobs(): Promise<number> {
    const jobs = await this.store.read((db) => dueJobs(db, BATCH));
    const messages = jobs.map(({ stationId, jobId, trace }) => {
      const data = JobQueued.encode({ stationId, jobId }).finish();
      return { subject: JOBS.subjects, id: jobId, headers: trace, data };
    });
    return this.publish(messages, (count) => this.store.read((db) => markQueued(db, jobs.slice(0, count))));
  }

  private async publishEvents(): Promise<number> {
    const events = await this.store.read((db) => unpublishedEvents(db, BATCH));
    const messages = events.map((event) => {
      const data = Event.encode(eventMessage(event)).finish();
      return { subject: subjectIn(EVENTS, event.body.kind), id: event.id, headers: event.trace, data };
    });
    return this.publish(messages, (count) => this.store.read((db) => markPublished(db, events[count - 1].cursor)));
  }

  /** Marks the messages before the first that failed, or a stream with little room would be filled with their copies. */
  private async publish(messages: readonly Message[], mark: (count: number) => Promise<void>): Promise<number> {
    const results = await Promise.allSettled(messages.map((message) => this.bus.publish(message)));
    const failed = results.find((result) => result.status === 'rejected');
    const count = failed ? results.indexOf(failed) : results.length;
    if (count > 0) await mark(count);
    if (failed) throw failed.reason;
    return count;
  }
}
