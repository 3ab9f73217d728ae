import { DEFAULT_METHOD, type Station } from '@doseg/act';
import { type Expression, type SqlBool, sql } from 'kysely';
import { rangesAround } from './frequency-ranges';
import type { Ledger } from './ledger';
import { readBasis } from './reads/basis';

export const NO_JOB = { job: null, jobId: null, jobTrace: sql<string>`null`, parkedReason: null };
export const NOT_STALE = { ...NO_JOB, staleTime: null, staleSequence: null };

export function idIn(column: string, ids: readonly (string | number)[]): Expression<SqlBool> {
  return sql`${sql.ref(column)} = any(${ids})`;
}

/**
 * Marks stations as not current, and gives their ids. A job that has not started reads its inputs when it does,
 * so it serves this change too; one that is running has read them, and a new one falls due.
 */
export async function mark(ledger: Ledger, which: Expression<SqlBool>): Promise<string[]> {
  const unlessWaiting = <Value>(column: string, fresh: Expression<unknown>): Expression<Value> =>
    sql`case when job in ('due', 'queued') then ${sql.ref(column)} else ${fresh} end`;
  const marked = await ledger.db
    .updateTable('stations')
    .set({
      state: 'pending',
      staleTime: sql`coalesce(stale_time, ${ledger.time})`,
      staleSequence: sql`coalesce(stale_sequence, ${ledger.head.lastSequence})`,
      job: unlessWaiting<'due'>('job', sql`'due'`),
      jobId: unlessWaiting<string>('jobId', sql`gen_random_uuid()`),
      jobTrace: unlessWaiting<string>('jobTrace', sql`${ledger.trace}`),
      parkedReason: null,
    })
    .where(which)
    .returning('id')
    .execute();
  return marked.map(({ id }) => id);
}

/**
 * Marks some stations themselves, and every evaluated station near in frequency to what came on or went off the air.
 * No other can change: the method counts no interferer beyond the widest spacing, at any distance.
 */
export async function markAffected(ledger: Ledger, ids: readonly string[], onAir: readonly Station[]): Promise<number> {
  if (ids.length + onAir.length === 0) return 0;
  // Until there is a basis nothing is current, so any figures will do.
  const { figures } = (await readBasis(ledger.db))?.basis.method ?? DEFAULT_METHOD;
  const near = rangesAround(onAir, figures).map(
    ({ band, fromHz, toHz }) => sql`(band = ${band} and frequency_hz between ${fromHz} and ${toHz})`,
  );
  const anyNear = sql.join([sql`false`, ...near], sql` or `);
  return (await mark(ledger, sql`${idIn('id', ids)} or (state <> 'exempt' and (${anyNear}))`)).length;
}

/** Stops evaluating stations. Their evaluations stay in the history, and their determinations stay as they are. */
export async function exempt(ledger: Ledger, ids: readonly string[]): Promise<void> {
  if (ids.length === 0) return;
  const { db } = ledger;
  const departed = db.selectFrom('stations').select('id').where(idIn('id', ids)).where('departureKey', 'is not', null);
  for (const { id } of await departed.orderBy('id').execute()) ledger.emit(id, { kind: 'departure.ended' });
  await db
    .updateTable('stations')
    .set({ ...NOT_STALE, state: 'exempt', evaluationId: null, departureKey: null })
    .where(idIn('id', ids))
    .execute();
}
