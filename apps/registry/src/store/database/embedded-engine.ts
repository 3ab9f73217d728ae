import { existsSync, fsyncSync } from 'node:fs';
import { resolve } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { Fault, messageOf, toFault } from '@doseg/fault';
import type { Logger } from '@doseg/telemetry';
import { PGlite } from '@electric-sql/pglite';
import { createDatabase } from './create-database';
import { SMALL_BUFFERS } from './embedded-settings';
import { type Engine, statementFault } from './engine';
import { lockFolder } from './folder-lock';
import { preparedQueries } from './prepared-statements';
import { Turns } from './turns';

const UPKEEP_MS = 300_000;

/** PGlite in a folder that no other process may use meanwhile. */
export async function openEmbeddedEngine(folder: string, logger: Logger, upkeepMs = UPKEEP_MS): Promise<Engine> {
  const unlock = await lockFolder(folder);
  const db = await start(resolve(folder, 'postgres')).catch(async (cause: unknown) => {
    await unlock();
    throw new Fault('internal', `${folder}: cannot open the register in it: ${messageOf(cause)}`, { cause });
  });
  const turns = new Turns();
  const query = preparedQueries(db);
  const script = (sql: string): Promise<void> => db.exec(sql).then(() => undefined, throwFault);
  const upkeep = setInterval(() => {
    turns.run(() => tidy(script)).catch((err: unknown) => logger.warn({ err }, 'Cannot tidy the embedded database.'));
  }, upkeepMs).unref();

  return {
    async connect() {
      const release = await turns.take();
      if (db.closed) {
        release();
        throw new Fault('unavailable', 'The register is closed.');
      }
      return {
        async query(sql, parameters) {
          // PGlite never waits for I/O, so a long transaction would otherwise keep health checks from being answered.
          await setImmediate();
          return query(sql, parameters).catch(throwFault);
        },
        script,
        release,
      };
    },
    async close() {
      clearInterval(upkeep);
      await turns.run(() => db.close()).finally(unlock);
    },
  };
}

/** A single process has no background workers: without this, dead rows and the write-ahead log would pile up. */
async function tidy(script: (sql: string) => Promise<void>): Promise<void> {
  for (const command of ['vacuum', 'analyze stations', 'checkpoint']) await script(command);
}

async function start(dataDir: string): Promise<PGlite> {
  if (!existsSync(dataDir)) await createDatabase(dataDir);
  // -F turns syncing off, and Emscripten ignores fdatasync, which the log would use by default.
  const synced = [...PGlite.defaultStartParams.filter((flag) => flag !== '-F'), '-c', 'wal_sync_method=fsync'];
  const startParams = [...synced, ...SMALL_BUFFERS];
  const db = await PGlite.create({ dataDir, startParams });
  const { rows } = await db.query<{ path: string }>("select current_setting('data_directory') as path");
  passSyncsOn(db, rows[0].path);
  return db;
}

interface HostStream {
  readonly nfd?: number;
  readonly stream_ops: { fsync?: (stream: HostStream) => number };
}

/** Emscripten's bridge to the host's files ignores fsync unless it is given this operation, which all its files share. */
function passSyncsOn(db: PGlite, dataDirectory: string): void {
  const { FS } = db.Module;
  const stream = FS.open(`${dataDirectory}/PG_VERSION`, 'r');
  (stream as unknown as HostStream).stream_ops.fsync = ({ nfd }) => {
    if (nfd !== undefined) fsyncSync(nfd);
    return 0;
  };
  FS.close(stream);
}

function throwFault(cause: unknown): never {
  throw statementFault(cause) ?? toFault(cause);
}
