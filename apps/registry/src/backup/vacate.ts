// Only a register that nobody uses, and that has never had a station and has no study, may be replaced.
import { Fault } from '@doseg/fault';
import type { Session } from '../store/database/engine';
import { lockSchema, migrateWithin } from '../store/database/migrate';
import { select } from './catalogue';

/** Every running registry keeps a connection, which bears one of these names. */
const REGISTRIES_SQL = `
  select distinct coalesce(host(client_addr), 'its own machine') as host from pg_stat_activity
  where datname = current_database() and application_name = any($1::text[]) order by 1`;

const SCRATCH = 'doseg_scratch';

const DROPS_SQL = `
  select format('drop %s if exists %s cascade', type, replace(identity, '${SCRATCH}.', '')) as drop
  from pg_depend, pg_identify_object(classid, objid, 0)
  where refclassid = 'pg_namespace'::regclass and refobjid = '${SCRATCH}'::regnamespace`;

export async function refuseIfServed(session: Session, applicationNames: readonly string[]): Promise<void> {
  const hosts = (await select<{ host: string }>(session, REGISTRIES_SQL, [applicationNames])).map(({ host }) => host);
  if (hosts.length === 0) return;
  throw new Fault(
    'precondition',
    `The database is in use by a registry, from ${hosts.join(', ')}. Stop it first. Behind a pooler, its idle connections count too.`,
  );
}

/** In a transaction. Afterwards the database has schema version 0, so that it can take that of any backup. */
export async function vacate(session: Session, place: string): Promise<void> {
  const version = await lockSchema(session);
  if (version === 0) return;
  await session.script('lock table register');
  const [{ count }] = await select<{ count: number }>(session, 'select count(distinct station_id) from revisions');
  if (count > 0) {
    const stations = count === 1 ? '1 station' : `${count} stations`;
    throw new Fault('precondition', `${place} is not empty: its register has ${stations}. Restore into a new one.`);
  }
  await refuseIfItHasStudies(session, place);
  // A server has started here. To drop only what its migrations made, they are run once more, aside, and undone.
  await session.script(`savepoint aside; create schema ${SCRATCH}; set local search_path = ${SCRATCH}`);
  await migrateWithin(session, version);
  const drops = await select<{ drop: string }>(session, DROPS_SQL);
  await session.script(['rollback to aside', 'release aside', ...drops.map(({ drop }) => drop)].join(';'));
  await lockSchema(session);
}

async function refuseIfItHasStudies(session: Session, place: string): Promise<void> {
  const [{ known }] = await select<{ known: boolean }>(session, `select to_regclass('studies') is not null as known`);
  if (!known || (await select(session, 'select id from studies limit 1')).length === 0) return;
  throw new Fault('precondition', `${place} is not empty: it has saved studies. Restore into a new one.`);
}
