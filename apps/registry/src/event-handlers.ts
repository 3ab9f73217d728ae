import { pack } from '@doseg/api';
import { type Bus, PROGRESS_SUBJECT, decodeBody, parkedMessages, pause } from '@doseg/events';
import { Fault } from '@doseg/fault';
import type { Handlers } from '@doseg/grpc';
import type { EventServiceService } from '@doseg/proto/events/v1/event_service';
import { JobProgress } from '@doseg/proto/events/v1/messages';
import { eventMessage } from './event-message';
import { News } from './store/news';
import { eventsAfter } from './store/outbox';
import { readEnds, readStatistics } from './store/reads/statistics';
import type { RegisterStore } from './store/store';
import { whileServing } from './while-serving';

const EVENTS_PER_READ = 200;
const PARKED_LISTED = 100;
const PARKED_BYTES_SHOWN = 16 << 10;
/** Progress is for people to look at, and each report costs a query. */
const PROGRESS_INTERVAL_MS = 100;
const MAX_UNSENT_SHARES = 1000;

export function eventHandlers(
  store: RegisterStore,
  bus: Bus,
  draining: AbortSignal,
): Handlers<typeof EventServiceService> {
  return {
    async *watchEvents({ afterCursor, stationId }, call) {
      const nextChange = whileServing(store.news, call.signal, draining);
      const { lastCursor } = await store.read(readEnds);
      let cursor = afterCursor ?? lastCursor;
      if (cursor > lastCursor) {
        throw new Fault(
          'precondition',
          `The register's events end at ${lastCursor}, before ${cursor}. Read it afresh.`,
        );
      }
      yield { event: undefined, cursor };
      for (;;) {
        const events = await store.read((db) => eventsAfter(db, cursor, EVENTS_PER_READ, stationId));
        for (const event of events) yield { event: eventMessage(event), cursor: (cursor = event.cursor) };
        if (events.length < EVENTS_PER_READ) await nextChange();
      }
    },

    async *watchProgress(_, call) {
      const news = new News();
      const nextNews = whileServing(news, call.signal, draining);
      const shares = new Map<string, JobProgress>();
      const unread = new Set(['statistics']);
      const stops = [
        store.news.listen(() => {
          unread.add('statistics');
          news.announce();
        }),
        listenToJobs(bus, (progress) => {
          if (shares.size < MAX_UNSENT_SHARES) shares.set(progress.stationId, progress);
          news.announce();
        }),
      ];
      try {
        for (let told = ''; ;) {
          const running = [...shares.values()];
          shares.clear();
          for (const value of running) yield { news: { $case: 'job', value } };
          if (unread.delete('statistics')) {
            const value = await store.read((db) => readStatistics(db, store.clock()));
            if (JSON.stringify(value) !== told) yield { news: { $case: 'statistics', value } };
            told = JSON.stringify(value);
          }
          await pause(PROGRESS_INTERVAL_MS, call.signal);
          await nextNews();
        }
      } finally {
        for (const stop of stops) stop();
      }
    },

    async listParkedMessages() {
      const parked = await parkedMessages(bus, PARKED_LISTED);
      return {
        messages: parked.map((message) => ({ ...message, data: pack(message.data.subarray(0, PARKED_BYTES_SHOWN)) })),
      };
    },
  };
}

function listenToJobs(bus: Bus, listener: (progress: JobProgress) => void): () => void {
  return bus.listen(PROGRESS_SUBJECT, (data) => {
    try {
      listener(decodeBody(JobProgress, data));
    } catch {
      // Progress is not stored, so a malformed report has nowhere to be parked, and nothing depends on it.
    }
  });
}
