import { Fault } from '@doseg/fault';
import type { Logger } from '@doseg/telemetry';
import { Connections } from './connections';
import type { Engine } from './engine';
import { ServerSession, type SessionOwner } from './server-session';
import { type ServerOptions, connectionStrings } from './server-url';
import { type WatchListener, watchServer } from './server-watch';

/** With the one that watches, two registries fit into the 20 that PgBouncer lends by default. */
const MAX_SESSIONS = 9;

/** Connects on first use, and again after a break. `onNotice` gets each writer's name, or '' when some may have been missed. */
export function openServerEngine(options: ServerOptions, logger: Logger, onNotice: (writer: string) => void): Engine {
  const urls = connectionStrings(options, logger);
  const [connections, watchConnection] = [new Connections(urls, MAX_SESSIONS), new Connections(urls, 1)];
  const sessions = new Map<string, ServerSession>();
  let obstacle: string | undefined;

  const owner: SessionOwner = {
    logger,
    onGivenUp: () => connections.dropIdle(),
    onReleased: ({ tag }) => sessions.delete(tag),
  };
  const listener: WatchListener = {
    logger,
    onNotice,
    onWorking: (tag) => sessions.get(tag)?.confirm(),
    onObstacle: (latest) => (obstacle = latest),
    onWrongServer: () => connections.dropIdle(),
  };
  const closing = new AbortController();
  const watching = watchServer(watchConnection, listener, closing.signal);

  return {
    async connect() {
      const session = new ServerSession(await connections.take(), owner);
      sessions.set(session.tag, session);
      return session;
    },
    checkWritable: () => (obstacle ? Promise.reject(new Fault('unavailable', obstacle)) : Promise.resolve()),
    async close() {
      closing.abort();
      await Promise.all([watching, watchConnection.close(), connections.close()]);
    },
  };
}
