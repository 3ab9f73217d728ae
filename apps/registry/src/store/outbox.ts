// The database says what must reach the bus: the events after a cursor, and the jobs that are due.
import type { TraceHeaders } from '@doseg/telemetry';
import { type RawBuilder, sql } from 'kysely';
import { type Db, WITHOUT_FLUSH } from './database/tables';
import { idIn } from './marks';
import type { EventBody } from './records';

export interface RegisterEvent {
  readonly id: string;
  readonly cursor: number;
  readonly time: Date;
  readonly stationId: string;
  readonly body: EventBody;
  readonly trace: TraceHeaders;
}

export interface DueJob {
  readonly stationId: string;
  readonly jobId: string;
  readonly trace: TraceHeaders;
}

export function eventsAfter(db: Db, cursor: number, limit: number, stationId = ''): Promise<RegisterEvent[]> {
  const events = db.selectFrom('events').selectAll().where('cursor', '>', cursor).orderBy('cursor').limit(limit);
  return (stationId === '' ? events : events.where('stationId', '=', stationId)).execute();
}

export function unpublishedEvents(db: Db, limit: number): Promise<RegisterEvent[]> {
  const published = db.selectFrom('outbox').select('publishedCursor');
  return db.selectFrom('events').selectAll().where('cursor', '>', published).orderBy('cursor').limit(limit).execute();
}

export async function markPublished(db: Db, cursor: number): Promise<void> {
  await db
    .updateTable('outbox')
    .set({ publishedCursor: cursor })
    .where('publishedCursor', '<', cursor)
    .returning(WITHOUT_FLUSH)
    .execute();
}

/**
 * Goes back to the last event that the bus really has, or for an empty bus to the first that it should still keep.
 * An event unknown here is from after the backup that this database was restored from, so the bus lacks nothing.
 */
export async function rewindEvents(db: Db, lastIdOnBus: string | undefined, keptSince: Date): Promise<void> {
  if (lastIdOnBus !== undefined && !/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/.test(lastIdOnBus)) return;
  const cursor =
    lastIdOnBus === undefined
      ? sql<number>`(select cursor - 1 from events where time >= ${keptSince.toISOString()} order by time, cursor limit 1)`
      : sql<number>`(select cursor from events where id = ${lastIdOnBus})`;
  await db.updateTable('outbox').set({ publishedCursor: cursor }).where('publishedCursor', '>', cursor).execute();
}

/**
 * Oldest change first, and of its jobs that of the changed station, which takes longest. Then by frequency, since neighbours
 * share their interferers. None before there is a basis.
 */
export function dueJobs(db: Db, limit: number): Promise<DueJob[]> {
  return db
    .selectFrom('stations')
    .select(['id as stationId', 'jobId', 'jobTrace as trace'])
    .where('job', '=', sql.lit('due'))
    .where(sql<boolean>`(select basis_id is not null from register)`)
    .orderBy('staleSequence')
    .orderBy(sql`id is distinct from (select station_id from audit where sequence = stale_sequence)`)
    .orderBy('frequencyHz')
    .orderBy('id')
    .limit(limit)
    .$castTo<DueJob>()
    .execute();
}

/** Passes over a job that has started meanwhile, or that a change has replaced. */
export async function markQueued(db: Db, jobs: readonly DueJob[]): Promise<void> {
  const ids = jobs.map(({ jobId }) => jobId);
  await setJobs(db, sql`job = 'due' and ${idIn('jobId', ids)}`, sql`job = 'queued'`);
}

/** For when the bus has no job left: any that the database still counts on it for is lost. Gives their number. */
export function requeueJobs(db: Db): Promise<number> {
  return setJobs(db, sql`job in ('queued', 'running')`, sql`job = 'due', job_id = gen_random_uuid()`);
}

/** Takes the register's lock first, as every write does: two statements that lock many rows could otherwise deadlock. */
async function setJobs(db: Db, which: RawBuilder<unknown>, changes: RawBuilder<unknown>): Promise<number> {
  const locked = sql`(select only_row from register for update)`;
  return (await sql`update stations set ${changes} where ${which} and ${locked} returning ${WITHOUT_FLUSH}`.execute(db))
    .rows.length;
}
