import { setImmediate } from 'node:timers/promises';
import { Fault, messageOf, toFault } from '@doseg/fault';
import type { Logger } from '@doseg/telemetry';
import { ENOUGH_MIB, diskFull, fitsWrite, freeMib } from './disk-room';
import { startInFolder } from './embedded-folder';
import { type Engine, type Session, statementFault } from './engine';
import { lockFolder } from './folder-lock';
import { preparedQueries } from './prepared-statements';
import { Turns } from './turns';

const UPKEEP_MS = 300_000;
/** A start takes a second of the only thread, so one that has failed is not tried for every call. */
const RESTART_DELAY_MS = 5000;
const DISK_FULL_STATE = '53100';

/** PGlite in a folder that no other process may use meanwhile. After a crash it is started again by the next call. */
export async function openEmbeddedEngine(folder: string, logger: Logger, upkeepMs = UPKEEP_MS): Promise<Engine> {
  const unlock = await lockFolder(folder);
  let db = await startInFolder(folder).catch(async (error: unknown) => {
    await unlock();
    throw error;
  });
  let prepared = preparedQueries(db);
  let failedStart: { fault: Fault; untilMs: number } | undefined;
  let closed = false;
  const turns = new Turns();

  const query: Session['query'] = async (sql, parameters) => {
    // PGlite never waits for I/O, so a long transaction would otherwise keep health checks from being answered.
    await setImmediate();
    return attempt(() => prepared(sql, parameters));
  };
  const script: Session['script'] = (sql) => attempt(() => db.exec(sql)).then(() => undefined);

  async function attempt<Result>(statement: () => Promise<Result>): Promise<Result> {
    const wasRunning = !db.crash;
    return statement().catch((cause: unknown) => {
      if ((cause as { code?: string }).code === DISK_FULL_STATE) throw diskFull(folder);
      if (!db.crash) throw statementFault(cause) ?? toFault(cause);
      const reason = db.crash.message;
      if (wasRunning) logger.error({ reason }, 'The embedded database has stopped.');
      if (reason.includes('No space left')) throw diskFull(folder);
      throw new Fault('unavailable', `${folder}: the embedded database has stopped: ${reason}`, { cause });
    });
  }

  async function revive(): Promise<void> {
    if (closed) throw new Fault('unavailable', 'The register is closed.');
    if (!db.crash) return;
    if ((await freeMib(folder)) < ENOUGH_MIB) throw diskFull(folder);
    if (failedStart && performance.now() < failedStart.untilMs) throw failedStart.fault;
    db = await startInFolder(folder).catch((cause: unknown) => {
      const fault = new Fault('unavailable', messageOf(cause), { cause });
      failedStart = { fault, untilMs: performance.now() + RESTART_DELAY_MS };
      throw fault;
    });
    prepared = preparedQueries(db);
    logger.info({ folder }, 'The embedded database runs again.');
  }

  async function connect(): Promise<Session> {
    const release = await turns.take();
    await revive().catch((error: unknown) => {
      release();
      throw error;
    });
    return { query, script, release };
  }

  const inTurn = <Result>(work: () => Promise<Result>): Promise<Result> => turns.run(() => revive().then(work));
  const upkeep = setInterval(() => {
    inTurn(() => tidy(script)).catch((err: unknown) => logger.warn({ err }, 'Cannot tidy the embedded database.'));
  }, upkeepMs).unref();

  return {
    connect,
    async checkWritable() {
      const free = await freeMib(folder);
      if (free < ENOUGH_MIB && !(await inTurn(() => fitsWrite(free, query)))) throw diskFull(folder);
    },
    async close() {
      clearInterval(upkeep);
      await turns
        .run(async () => {
          closed = true;
          if (!db.crash) await db.close();
        })
        .finally(unlock);
    },
  };
}

/** A single process has no background workers: without this, dead rows and the write-ahead log would pile up. */
async function tidy(script: Session['script']): Promise<void> {
  for (const command of ['vacuum', 'analyze stations', 'checkpoint']) await script(command);
}
