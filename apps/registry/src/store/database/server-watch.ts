import { setTimeout } from 'node:timers/promises';
import type { Logger } from '@doseg/telemetry';
import type pg from 'pg';
import { BACKENDS_SQL, type Backend, END_BACKEND_SQL, stallFinder } from './backends';
import { type Connections, cut, ignore } from './connections';
import { CHANGE_CHANNEL } from './engine';

const LOOK_EVERY_SECONDS = 2;
/** Far longer than a live registry leaves its transaction without a word. */
const STALL_SECONDS = 20;
/** Short enough for a new connection to vouch for a statement before that is given up. */
const ANSWER_LIMIT_MS = 6000;
const RECONNECT_DELAY_MS = 500;

const READ_ONLY = 'PostgreSQL only reads: it is a standby, or set to be read-only.';

export interface WatchListener {
  readonly logger: Logger;
  /** Gets each writer's name, or '' when some may have been missed. */
  onNotice(writer: string): void;
  /** Gets the tag of each statement that the server is working on. */
  onWorking(tag: string): void;
  /** Gets why no write can be made, or undefined when nothing is known to stand in the way. */
  onObstacle(obstacle: string | undefined): void;
  /** The server's name may lead to a better one by now. */
  onWrongServer(): void;
}

/** Holds one connection, on which it hears of other registries' writes and tells a hang from long work. */
export async function watchServer(
  connections: Connections,
  listener: WatchListener,
  signal: AbortSignal,
): Promise<void> {
  while (!signal.aborted) {
    // Statements report an outage, and writes are found without notices too, only later.
    await connections
      .take()
      .then((client) => watchOver(client, listener, signal))
      .catch(() => listener.onObstacle(undefined));
    await setTimeout(RECONNECT_DELAY_MS, undefined, { signal }).catch(ignore);
  }
}

async function watchOver(client: pg.PoolClient, listener: WatchListener, closing: AbortSignal): Promise<void> {
  const ask = async <Row>(text: string, values: unknown[] = []): Promise<Row[]> =>
    (await client.query({ text, values, query_timeout: ANSWER_LIMIT_MS } as pg.QueryConfig)).rows as Row[];
  const findStalls = stallFinder(STALL_SECONDS, LOOK_EVERY_SECONDS);
  const end = (): void => cut(client);
  closing.addEventListener('abort', end);
  try {
    for (let listening = false; !closing.aborted; listening = true) {
      const nextLook = setTimeout(LOOK_EVERY_SECONDS * 1000, undefined, { signal: closing }).catch(ignore);
      const [{ setting }] = await ask<{ setting: string }>(
        `select current_setting('transaction_read_only') as setting`,
      );
      if (setting === 'on') {
        listener.onObstacle(READ_ONLY);
        listener.onWrongServer();
        return;
      }
      if (!listening) {
        client.on('notification', ({ payload = '' }) => listener.onNotice(payload));
        await ask(`listen ${CHANGE_CHANNEL}`);
        listener.onNotice('');
      }
      const backends = await ask<Backend>(BACKENDS_SQL);
      for (const { tag, awaits } of backends) if (awaits !== 'registry') listener.onWorking(tag);
      const { abandoned, obstacle } = findStalls(backends);
      listener.onObstacle(obstacle);
      for (const { pid, since } of abandoned) {
        if ((await ask(END_BACKEND_SQL, [pid, since])).length === 0) continue;
        listener.logger.warn({ backend: pid }, 'Ended the transaction of a registry that has stopped answering.');
      }
      await nextLook;
    }
  } finally {
    closing.removeEventListener('abort', end);
    client.release(true);
  }
}
