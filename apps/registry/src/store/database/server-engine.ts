import { setTimeout } from 'node:timers/promises';
import { Fault, invalidInput, messageOf } from '@doseg/fault';
import pg from 'pg';
import { BIGINT, BIGINT_ARRAY, CHANGE_CHANNEL, type Engine, parseBigintArray, statementFault } from './engine';

const RELISTEN_DELAY_MS = 500;

export interface ServerOptions {
  /** `postgres://user@host:5432/database`, with any of libpq's `ssl…` parameters. */
  readonly url: string;
  readonly password?: string;
  /** Insists on TLS, and verifies the server. The files are read again for each connection. */
  readonly tls?: { readonly caFile?: string; readonly certFile?: string; readonly keyFile?: string };
}

/** Connects on first use, and again after a break. `onNotice` gets each writer's name, or '' when some may have been missed. */
export function openServerEngine(options: ServerOptions, onNotice: (writer: string) => void): Engine {
  const types = new pg.TypeOverrides();
  types.setTypeParser(BIGINT, Number);
  types.setTypeParser(BIGINT_ARRAY, parseBigintArray);
  const config: pg.ClientConfig = {
    connectionString: connectionString(options),
    fallback_application_name: 'doseg',
    connectionTimeoutMillis: 10_000,
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
    // A replica that freezes must not keep the register's lock.
    idle_in_transaction_session_timeout: 60_000,
    types,
  };
  // A broken connection fails the statement that is using it, or the next one. Its event says nothing more.
  const pool = new pg.Pool({ ...config, max: 10 })
    .on('error', ignore)
    .on('connect', (client) => client.on('error', ignore));
  const closing = new AbortController();
  const listening = listen(config, onNotice, closing.signal);

  return {
    async connect() {
      const client = await pool.connect().catch(throwFault);
      let broken = false;
      const query = (sql: string, parameters: readonly unknown[]): Promise<{ rows: unknown[] }> =>
        client.query(sql, [...parameters]).catch((cause: unknown) => {
          broken ||= statementFault(cause)?.code !== 'internal';
          return throwFault(cause);
        });
      return { query, script: (sql) => query(sql, []).then(ignore), release: () => client.release(broken) };
    },
    async close() {
      closing.abort();
      await Promise.all([listening, pool.end()]);
    },
  };
}

function connectionString({ url: text, password, tls }: ServerOptions): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  // The message leaves out the URL, which may hold a password.
  if (!url || !['postgres:', 'postgresql:'].includes(url.protocol)) {
    throw invalidInput('The URL of PostgreSQL must look like postgres://user@host:5432/database.');
  }
  const tlsParameters = tls && {
    sslmode: 'verify-full',
    sslrootcert: tls.caFile,
    sslcert: tls.certFile,
    sslkey: tls.keyFile,
  };
  for (const [name, value] of Object.entries({ password, ...tlsParameters }))
    if (value) url.searchParams.set(name, value);
  return url.href;
}

async function listen(config: pg.ClientConfig, onNotice: (writer: string) => void, signal: AbortSignal): Promise<void> {
  while (!signal.aborted) {
    // Statements report an outage, and writes are found without notices too, only later.
    await listenOnce(config, onNotice, signal).catch(ignore);
    await setTimeout(RELISTEN_DELAY_MS, undefined, { signal }).catch(ignore);
  }
}

async function listenOnce(
  config: pg.ClientConfig,
  onNotice: (writer: string) => void,
  signal: AbortSignal,
): Promise<void> {
  const client = new pg.Client(config).on('error', ignore).on('notification', ({ payload = '' }) => onNotice(payload));
  const ended = new Promise((resolve) => client.once('end', resolve));
  const end = (): void => void client.end().catch(ignore);
  signal.addEventListener('abort', end);
  try {
    await Promise.race([client.connect().then(() => client.query(`listen ${CHANGE_CHANNEL}`)), ended]);
    onNotice('');
    await ended;
  } finally {
    signal.removeEventListener('abort', end);
    end();
  }
}

function throwFault(cause: unknown): never {
  throw (
    statementFault(cause) ?? new Fault('unavailable', `PostgreSQL cannot be reached: ${messageOf(cause)}`, { cause })
  );
}

function ignore(): undefined {
  return undefined;
}
