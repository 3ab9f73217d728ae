import { PassThrough, Readable } from 'node:stream';
import { setInterval as every } from 'node:timers/promises';
import { Fault } from '@doseg/fault';
import type { CallOptions } from '@doseg/grpc';
import { Hono } from 'hono';
import type { Backend } from '../backend';
import type { ConsoleEnv } from '../http/context';
import { streamLines } from '../http/stream-lines';
import type { News } from '../views';

/** Keeps proxies from closing a quiet stream, and lets the browser tell one from a dead server. */
const HEARTBEAT_MS = 10_000;

export function newsRoutes({ events }: Backend): Hono<ConsoleEnv> {
  const app = new Hono<ConsoleEnv>();

  async function* eventNews(call: CallOptions): AsyncGenerator<News> {
    for await (const { event } of events.watchEvents({ stationId: '' }, call)) {
      const kind = event?.kind?.$case;
      if (kind === 'stationChanged') yield { kind: 'event', topic: 'station' };
      else if (kind === 'basisChanged') yield { kind: 'event', topic: 'basis' };
      else yield { kind: 'event', topic: 'evaluation' };
    }
  }

  async function* progressNews(call: CallOptions): AsyncGenerator<News> {
    for await (const { news } of events.watchProgress({}, call)) {
      if (news?.$case === 'job') yield { kind: 'job', ...news.value };
      else if (news?.$case === 'statistics') {
        const { stations, current, pending, parked, departed, undetermined } = news.value;
        yield { kind: 'counts', counts: { stations, current, pending, parked, departed, undetermined } };
      }
    }
  }

  app.get('/events', (c) => {
    const { call } = c.var;
    const heartbeats = every<News>(HEARTBEAT_MS, { kind: 'heartbeat' }, { signal: call.signal });
    return streamLines(c, merged([eventNews(call), progressNews(call), heartbeats]));
  });

  return app;
}

/** Items as they come, until any source ends or fails. The end of the response then aborts the others. */
function merged<Item>(sources: AsyncIterable<Item>[]): AsyncIterable<Item> {
  const all = new PassThrough({ objectMode: true });
  const fail = (error: Error): void => void all.destroy(error);
  for (const source of sources) {
    Readable.from(source)
      .on('error', fail)
      .on('end', () => all.destroy(new Fault('unavailable', 'The registry ended its events.')))
      .pipe(all, { end: false });
  }
  return all;
}
