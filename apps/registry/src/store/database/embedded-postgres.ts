import { closeSync, fsyncSync } from 'node:fs';
import { PGlite } from '@electric-sql/pglite';
import { SMALL_BUFFERS } from './embedded-settings';
import { emscriptenMessage } from './emscripten-message';

/** The exit status by which PGlite passes on an ordinary error of a statement. */
const STATEMENT_FAILED = 100;

const START_PARAMETERS = [
  // -F turns syncing off, and Emscripten ignores fdatasync, which the log would use by default.
  ...PGlite.defaultStartParams.filter((flag) => flag !== '-F'),
  ...['-c', 'wal_sync_method=fsync', '-c', 'synchronous_commit=on'],
  ...SMALL_BUFFERS,
];

interface HostStream {
  readonly nfd?: number;
  readonly stream_ops: { fsync?: (stream: HostStream) => number };
}

/** PGlite that syncs its files, and that stops when PostgreSQL does. By itself it would call the dead one for ever. */
export class EmbeddedPostgres extends PGlite {
  /** Why PostgreSQL has stopped. Only a new instance can go on, by replaying the log. */
  crash?: Error;
  private readonly lastWords: { text?: string };

  static async start(dataDir: string): Promise<EmbeddedPostgres> {
    const db = new EmbeddedPostgres(dataDir);
    await db.waitReady.catch((cause: unknown) => Promise.reject(db.abandon(cause)));
    const { rows } = await db.query<{ path: string }>("select current_setting('data_directory') as path");
    db.passSyncsOn(rows[0].path);
    return db;
  }

  private constructor(dataDir: string) {
    const lastWords: { text?: string } = {};
    const onStderr = (line: string): boolean => {
      lastWords.text ??= /^\S+ \S+ \S+ \[\d+\] (?:PANIC|FATAL): +(.*)/.exec(line)?.[1];
      return false;
    };
    super({ dataDir, startParams: START_PARAMETERS, onStderr });
    this.lastWords = lastWords;
  }

  /** Every statement passes through here. */
  override execProtocolRawSync(message: Uint8Array): Uint8Array {
    if (this.crash) throw this.crash;
    if (this.lastWords.text !== undefined) throw this.abandon(undefined);
    const postgres = this.Module;
    const { _PostgresMainLoopOnce: step, stackRestore } = postgres;
    // PGlite's loop swallows whatever a step throws, but first restores the stack, and from there a throw gets out.
    postgres._PostgresMainLoopOnce = () => {
      try {
        step();
      } catch (cause) {
        if ((cause as { status?: number }).status !== STATEMENT_FAILED) {
          postgres.stackRestore = () => {
            throw cause;
          };
          postgres._PostgresSendReadyForQueryIfNecessary = postgres._pgl_pq_flush = () => undefined;
        }
        throw cause;
      }
    };
    try {
      return super.execProtocolRawSync(message);
    } catch (cause) {
      throw this.abandon(cause);
    } finally {
      Object.assign(postgres, { _PostgresMainLoopOnce: step, stackRestore });
    }
  }

  /** Lets go of the host's files without writing to them, as a killed process does. */
  private abandon(cause: unknown): Error {
    if (this.crash) return this.crash;
    const { FS } = (this.Module as PGlite['Module'] | undefined) ?? {};
    const { streams = [] } = (FS ?? {}) as { streams?: (HostStream | null)[] };
    for (const nfd of new Set(streams.map((stream) => stream?.nfd))) if (nfd !== undefined) closeSync(nfd);
    return (this.crash = new Error(this.lastWords.text ?? emscriptenMessage(cause), { cause }));
  }

  /** Emscripten's bridge to the host's files ignores fsync unless it is given this operation, which all its files share. */
  private passSyncsOn(dataDirectory: string): void {
    const { FS } = this.Module;
    const stream = FS.open(`${dataDirectory}/PG_VERSION`, 'r');
    (stream as unknown as HostStream).stream_ops.fsync = ({ nfd }) => {
      if (nfd !== undefined) fsyncSync(nfd);
      return 0;
    };
    FS.close(stream);
  }
}
