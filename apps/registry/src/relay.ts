import { type Bus, EVENTS, JOBS, pause, subjectIn } from '@doseg/events';
import { messageOf } from '@doseg/fault';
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

  constructor(
    private readonly store: RegisterStore,
    private readonly bus: Bus,
    private readonly logger: Logger,
  ) {}

  /** Has the relay look for what the bus has lost. It also wakes every waiter, in case a replica's notice went astray. */
  check(): void {
    this.checkDue = true;
    this.store.news.announce();
  }

  async run(signal: AbortSignal): Promise<void> {
    const nextChange = this.store.news.follow(signal);
    for (let lastFailure = ''; !signal.aborted;) {
      try {
        if (this.checkDue) await this.recover();
        const [jobs, events] = [await this.publishJobs(), await this.publishEvents()];
        lastFailure = '';
        if (jobs < BATCH && events < BATCH) await nextChange();
      } catch (error) {
        if (messageOf(error) !== lastFailure) this.logger.warn({ reason: messageOf(error) }, 'The outbox is waiting.');
        lastFailure = messageOf(error);
        this.checkDue = true;
        await pause(RETRY_DELAY_MS, signal);
      }
    }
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
    await Promise.all(
      jobs.map(({ stationId, jobId: id, trace: headers }) =>
        this.bus.publish({ subject: JOBS.subjects, id, headers, data: JobQueued.encode({ stationId }).finish() }),
      ),
    );
    if (jobs.length > 0) await this.store.read((db) => markQueued(db, jobs));
    return jobs.length;
  }

  private async publishEvents(): Promise<number> {
    const events = await this.store.read((db) => unpublishedEvents(db, BATCH));
    await Promise.all(
      events.map((event) => {
        const data = Event.encode(eventMessage(event)).finish();
        return this.bus.publish({
          subject: subjectIn(EVENTS, event.body.kind),
          id: event.id,
          headers: event.trace,
          data,
        });
      }),
    );
    const last = events.at(-1);
    if (last) await this.store.read((db) => markPublished(db, last.cursor));
    return events.length;
  }
}
