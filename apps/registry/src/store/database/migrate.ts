import { Fault } from '@doseg/fault';
import { sealTrail } from '../chain/extend-chain';
import { REGISTER_SQL } from './001-register';
import { CHAIN_SQL } from './002-chain';
import { ADOPTION_SQL } from './003-adoption';
import { STUDIES_SQL } from './004-studies';
import type { Engine, Session } from './engine';
import { sessionQueryBuilder } from './query-builder';

/** The nth is version n. One that has been released never changes. */
const MIGRATIONS = [REGISTER_SQL, CHAIN_SQL, ADOPTION_SQL, STUDIES_SQL];

export const SCHEMA_VERSION = MIGRATIONS.length;

/** "doseg" in ASCII. */
const LOCK_KEY = 0x646f736567;

/** Brings the schema up to date in one transaction. Replicas that start together take turns. */
export async function migrate(engine: Engine): Promise<void> {
  const session = await engine.connect();
  try {
    await session.script('begin');
    await migrateWithin(session);
    await session.script('commit');
  } catch (error) {
    await session.script('rollback').catch(() => undefined);
    throw error;
  } finally {
    session.release();
  }
}

/** In the caller's transaction. Only a database without rows may stop short of the latest version. */
export async function migrateWithin(session: Session, upTo = SCHEMA_VERSION): Promise<void> {
  const version = await lockSchema(session);
  for (const [index, sql] of MIGRATIONS.slice(0, upTo).entries()) {
    if (index >= version) await session.script(`${sql}; insert into migrations values (${index + 1})`);
  }
  // Last, so that the code of today meets the schema of today.
  if (upTo === SCHEMA_VERSION && version <= MIGRATIONS.indexOf(CHAIN_SQL))
    await sealTrail(sessionQueryBuilder(session));
}

/** Keeps others from migrating until the caller's transaction ends. Gives the schema's version, 0 for none. */
export async function lockSchema(session: Session): Promise<number> {
  await session.script(`
    select pg_advisory_xact_lock(${LOCK_KEY});
    create table if not exists migrations (version integer primary key, time timestamptz not null default now());`);
  const { rows } = await session.query('select coalesce(max(version), 0) as version from migrations', []);
  const [{ version }] = rows as { version: number }[];
  if (version <= SCHEMA_VERSION) return version;
  throw new Fault(
    'precondition',
    `The database has schema version ${version}, and this release knows only ${SCHEMA_VERSION}. Run a newer release.`,
  );
}
