import { Fault } from '@doseg/fault';
import { sealTrail } from '../chain/extend-chain';
import { REGISTER_SQL } from './001-register';
import { CHAIN_SQL } from './002-chain';
import type { Engine } from './engine';
import { sessionQueryBuilder } from './query-builder';

/** The nth is version n. One that has been released never changes. */
const MIGRATIONS = [REGISTER_SQL, CHAIN_SQL];

/** "doseg" in ASCII. */
const LOCK_KEY = 0x646f736567;

/** Brings the schema up to date in one transaction. Replicas that start together take turns. */
export async function migrate(engine: Engine): Promise<void> {
  const session = await engine.connect();
  try {
    await session.script(`
      begin;
      select pg_advisory_xact_lock(${LOCK_KEY});
      create table if not exists migrations (version integer primary key, time timestamptz not null default now());`);
    const { rows } = await session.query('select coalesce(max(version), 0) as version from migrations', []);
    const [{ version }] = rows as { version: number }[];
    if (version > MIGRATIONS.length) {
      throw new Fault(
        'precondition',
        `The database has schema version ${version}, and this release knows only ${MIGRATIONS.length}. Run a newer release.`,
      );
    }
    for (const [index, sql] of MIGRATIONS.entries()) {
      if (index >= version) await session.script(`${sql}; insert into migrations values (${index + 1})`);
    }
    // Last, so that the code of today meets the schema of today.
    if (version <= MIGRATIONS.indexOf(CHAIN_SQL)) await sealTrail(sessionQueryBuilder(session));
    await session.script('commit');
  } catch (error) {
    await session.script('rollback').catch(() => undefined);
    throw error;
  } finally {
    session.release();
  }
}
