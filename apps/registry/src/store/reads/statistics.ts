import { type RawBuilder, sql } from 'kysely';
import type { Db } from '../database/tables';
import { UNDETERMINED } from './stations';

export interface Statistics {
  readonly stations: number;
  readonly current: number;
  readonly pending: number;
  readonly parked: number;
  readonly determined: number;
  readonly undetermined: number;
  readonly departed: number;
  readonly oldestPendingSeconds: number;
  readonly unpublishedEvents: number;
  readonly eventCursor: number;
}

function count(condition: RawBuilder<unknown>): RawBuilder<number> {
  return sql`count(*) filter (where ${condition})`;
}

export async function readStatistics(db: Db, now: Date): Promise<Statistics> {
  const { oldest, ...counts } = await db
    .selectFrom('stations')
    .select([
      count(sql`validity <> 'revoked'`).as('stations'),
      count(sql`state = 'current'`).as('current'),
      count(sql`state = 'pending'`).as('pending'),
      count(sql`state = 'parked'`).as('parked'),
      count(sql`state <> 'exempt' and determination_id is not null`).as('determined'),
      count(UNDETERMINED).as('undetermined'),
      count(sql`departure_key is not null`).as('departed'),
      sql<Date | null>`min(stale_time) filter (where state = 'pending')`.as('oldest'),
      sql<number>`(select last_cursor - published_cursor from register, outbox)`.as('unpublishedEvents'),
      sql<number>`(select last_cursor from register)`.as('eventCursor'),
    ])
    .executeTakeFirstOrThrow();
  return { ...counts, oldestPendingSeconds: Math.max(0, Number(now) - Number(oldest ?? now)) / 1000 };
}

/** The stations that have not been current since some change up to this one of the audit trail. */
export function countStale(db: Db, sequence: number): Promise<{ pending: number; parked: number }> {
  return db
    .selectFrom('stations')
    .select([count(sql`state = 'pending'`).as('pending'), count(sql`state = 'parked'`).as('parked')])
    .where('staleSequence', '<=', sequence)
    .executeTakeFirstOrThrow();
}

/** The ends of the audit trail and of the events. */
export function readEnds(db: Db): Promise<{ lastSequence: number; lastCursor: number }> {
  return db.selectFrom('register').select(['lastSequence', 'lastCursor']).executeTakeFirstOrThrow();
}
