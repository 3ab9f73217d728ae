import { existsSync } from 'node:fs';
import { rm, rmdir } from 'node:fs/promises';
import { join } from 'node:path';
import { NO_LOGGER } from '@doseg/telemetry';
import { openEmbeddedEngine } from '../store/database/embedded-engine';
import type { Engine, Session } from '../store/database/engine';
import { lockFolder } from '../store/database/folder-lock';
import { openServerEngine } from '../store/database/server-engine';
import type { StoreOptions } from '../store/store';
import { refuseIfServed, vacate } from './vacate';

type Database = StoreOptions['database'];

/** The embedded database has nobody to recycle its log, which would else grow as large as the register. */
const PAGES_PER_CHECKPOINT = 100;

/** An empty database, in a transaction. */
export interface Target {
  readonly session: Session;
  /** Call it after each page of rows. */
  readonly onPage: () => Promise<void>;
}

/** Has `fill` fill a register that is empty and not in use. If that fails, the register is as it was. */
export function fillDatabase<Result>(database: Database, fill: (target: Target) => Promise<Result>): Promise<Result> {
  return 'folder' in database ? fillFolder(database.folder, fill) : fillServer(database, fill);
}

function fillServer<Result>(
  database: Exclude<Database, { folder: string }>,
  fill: (target: Target) => Promise<Result>,
): Promise<Result> {
  // Under a name of its own, so that it does not take its own connections for a registry's.
  const url = new URL(database.url);
  const registryNames = ['doseg', url.searchParams.get('application_name') ?? process.env.PGAPPNAME ?? 'doseg'];
  url.searchParams.set('application_name', 'doseg restore');
  const engine = openServerEngine({ ...database, url: url.href }, NO_LOGGER, () => undefined);
  return inTransaction(engine, async (session) => {
    // Datasets are archived before the commit, which can take minutes.
    await session.script('set local idle_in_transaction_session_timeout = 0; set local statement_timeout = 0');
    await refuseIfServed(session, registryNames);
    await vacate(session, 'The database');
    return fill({ session, onPage: () => Promise.resolve() });
  });
}

async function fillFolder<Result>(folder: string, fill: (target: Target) => Promise<Result>): Promise<Result> {
  const isNew = !existsSync(join(folder, 'postgres'));
  const engine = await openEmbeddedEngine(folder, NO_LOGGER);
  let pages = 0;
  try {
    return await inTransaction(engine, async (session) => {
      await vacate(session, folder);
      const onPage = async (): Promise<void> => {
        if (++pages % PAGES_PER_CHECKPOINT === 0) await session.script('checkpoint');
      };
      return fill({ session, onPage });
    });
  } catch (error) {
    if (isNew) await removeDatabase(folder).catch(() => undefined);
    throw error;
  }
}

async function removeDatabase(folder: string): Promise<void> {
  const unlock = await lockFolder(folder);
  await rm(join(folder, 'postgres'), { recursive: true }).finally(unlock);
  for (const emptied of [join(folder, 'lock'), folder]) await rmdir(emptied);
}

/** Closes the engine afterwards. */
async function inTransaction<Result>(engine: Engine, work: (session: Session) => Promise<Result>): Promise<Result> {
  let session: Session | undefined;
  try {
    session = await engine.connect();
    await session.script('begin');
    const result = await work(session);
    await session.script('commit');
    return result;
  } catch (error) {
    await session?.script('rollback').catch(() => undefined);
    throw error;
  } finally {
    session?.release();
    await engine.close();
  }
}
