import { setTimeout } from 'node:timers/promises';
import type { FmStation } from '@doseg/act';
import { mapAsDone } from '@doseg/concurrency';
import { MAX_PAGE_SIZE, type RegistryClients } from '@doseg/evaluation';
import { pause } from '@doseg/events';
import { type FaultCode, toFault } from '@doseg/fault';
import type { Event } from '@doseg/proto/events/v1/events';
import { ListStationsRequest } from '@doseg/proto/registry/v1/registry';
import type { Write } from './model';
import type { Random } from './random';
import { type Request, drawRequest } from './requests';

const NO_ANSWER: readonly FaultCode[] = ['unavailable', 'deadline', 'cancelled', 'overloaded'];
const REFUSALS: readonly FaultCode[] = ['conflict', 'precondition', 'invalid-input'];
/** Some are so short that the client gives up, or sends the write again, while it is being made. */
const DEADLINES_MS = [30, 1000, 3000, 3000];
const MOST_ATTEMPTS = 6;
const MEAN_PAUSE_MS = 1000;
const RETRY_DELAY_MS = 200;

/** Other systems that use the register, each call at any replica. They remember all that they are told. */
export class Clients {
  readonly writes: Write[] = [];
  readonly events: Event[] = [];
  private keys = 0;

  constructor(
    private readonly replicas: readonly RegistryClients[],
    private readonly sites: readonly FmStation[],
  ) {}

  /** Writes until so many writes have been acknowledged. */
  async fill(random: Random, count: number): Promise<void> {
    while (this.writes.filter(({ outcome }) => outcome === 'acknowledged').length < count) await this.write(random);
  }

  /** A writer for each source of draws, until the work has ended. */
  async writeDuring(work: Promise<void>, writers: readonly Random[]): Promise<void> {
    const ended = new AbortController();
    const writing = mapAsDone(writers, writers.length, async (random) => {
      while (!ended.signal.aborted) {
        await this.write(random).catch(passOverOutage);
        await pause(random.between(0, 2 * MEAN_PAUSE_MS), ended.signal);
      }
    });
    await Promise.allSettled([work.finally(() => ended.abort()), writing]);
    await Promise.all([work, writing]);
  }

  /** Resumes from its last event whenever the stream breaks. */
  async keepWatching(random: Random, signal: AbortSignal): Promise<void> {
    while (!signal.aborted) {
      const request = { afterCursor: this.events.at(-1)?.cursor ?? 0, stationId: '' };
      try {
        for await (const { event } of random.pick(this.replicas).events.watchEvents(request, { signal })) {
          if (event) this.events.push(event);
        }
      } catch {
        await pause(RETRY_DELAY_MS, signal);
      }
    }
  }

  private async write(random: Random): Promise<void> {
    const { stations } = await random
      .pick(this.replicas)
      .registry.listStations(ListStationsRequest.create({ pageSize: MAX_PAGE_SIZE }), {
        deadlineMs: Date.now() + 2000,
      });
    const undoable = this.writes.findLast(({ sequence }) => sequence !== undefined);
    const request = drawRequest(random, `write-${++this.keys}`, { onAir: stations, sites: this.sites, undoable });
    const sentMs = performance.now();
    const ending = await this.send(random, request);
    this.writes.push({ ...request, ...ending, sentMs, endedMs: performance.now() });
  }

  private async send(random: Random, request: Request): Promise<Pick<Write, 'outcome' | 'attempts' | 'sequence'>> {
    for (let attempts = 1; ; attempts++) {
      try {
        const call = { deadlineMs: Date.now() + random.pick(DEADLINES_MS) };
        const { receipt } = await request.send(random.pick(this.replicas).registry, call);
        return { outcome: 'acknowledged', attempts, sequence: receipt?.sequence };
      } catch (error) {
        if (REFUSALS.includes(toFault(error).code)) {
          // An etag never returns. But a station may become current or be reinstated before an earlier attempt arrives.
          const mayFollow = attempts > 1 && ['determine', 'merge'].includes(request.intent.kind);
          return { outcome: mayFollow ? 'unanswered' : 'refused', attempts };
        }
        passOverOutage(error);
        if (attempts === MOST_ATTEMPTS || random.chance(0.2)) return { outcome: 'unanswered', attempts };
        await setTimeout(RETRY_DELAY_MS);
      }
    }
  }
}

/** Passes over an outage. No fault excuses any other error. */
function passOverOutage(error: unknown): void {
  if (!NO_ANSWER.includes(toFault(error).code)) throw error;
}
