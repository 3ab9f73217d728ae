import { Fault, messageOf } from '@doseg/fault';
import pg from 'pg';
import { BIGINT, BIGINT_ARRAY, parseBigintArray, statementFault } from './engine';

const CONNECT_LIMIT_MS = 10_000;

/** A pool of connections to a server, each made by the first of the connection strings that it accepts. */
export class Connections {
  private pools: pg.Pool[];
  private readonly idle = new Set<pg.Client>();

  constructor(connectionStrings: readonly string[], max: number) {
    const types = new pg.TypeOverrides();
    types.setTypeParser(BIGINT, Number);
    types.setTypeParser(BIGINT_ARRAY, parseBigintArray);
    // No setting of the server's goes here: a pooler refuses a start-up parameter that it does not know.
    const config = { fallback_application_name: 'doseg', connectionTimeoutMillis: CONNECT_LIMIT_MS, max, types };
    this.pools = connectionStrings.map((connectionString) =>
      new pg.Pool({ ...config, connectionString })
        // A broken connection fails the statement that is using it, or the next one. Its event says nothing more.
        .on('error', ignore)
        .on('connect', (client) => client.on('error', ignore).once('end', () => this.idle.delete(client)))
        .on('acquire', (client) => this.idle.delete(client))
        .on('release', (broken, client) => (broken as unknown) || this.idle.add(client)),
    );
  }

  async take(): Promise<pg.PoolClient> {
    const failures: unknown[] = [];
    const startMs = performance.now();
    for (const pool of this.pools) {
      try {
        const client = await pool.connect();
        // So that a server without TLS is not asked for it before every statement.
        this.pools = [pool, ...this.pools.filter((other) => other !== pool)];
        return client;
      } catch (error) {
        failures.push(error);
        // Silence is no refusal, and another way of asking would only wait as long again.
        if (performance.now() - startMs > CONNECT_LIMIT_MS / 2) break;
      }
    }
    const reasons = new Set(failures.map(messageOf));
    throw serverFault(failures.length === 1 ? failures[0] : new AggregateError(failures, [...reasons].join('; ')));
  }

  /** After a sign that they lead to the wrong server. New ones look its name up again. */
  dropIdle(): void {
    for (const client of this.idle) cut(client, new Error('The connection was dropped.'));
  }

  async close(): Promise<void> {
    const ending = Promise.all(this.pools.map((pool) => pool.end()));
    // A silent server never answers the goodbye.
    for (const client of this.idle) client.connection.stream.end(() => cut(client));
    await ending;
  }
}

/** Closes a connection without waiting for the server. Its statement fails with the reason. */
export function cut(client: pg.Client, reason?: Error): void {
  client.connection.stream.destroy(reason);
}

export function serverFault(cause: unknown): Fault {
  if (cause instanceof Fault) return cause;
  return (
    statementFault(cause) ?? new Fault('unavailable', `PostgreSQL cannot be reached: ${messageOf(cause)}`, { cause })
  );
}

export function ignore(): undefined {
  return undefined;
}
