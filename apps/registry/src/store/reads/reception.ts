import type { Band } from '@doseg/act';
import { sql } from 'kysely';
import type { Db } from '../database/tables';
import { idIn } from '../marks';

export interface StationLabel {
  readonly id: string;
  readonly name: string;
  readonly programme: string | null;
  readonly band: Band;
  readonly frequencyHz: number;
  readonly assumed: boolean;
}

export function listLabels(db: Db, ids: readonly string[]): Promise<StationLabel[]> {
  return db
    .selectFrom('stations')
    .innerJoin('revisions', 'revisions.id', 'revisionId')
    .select([
      'stations.id',
      'band',
      'frequencyHz',
      sql<string>`station ->> 'name'`.as('name'),
      sql<string | null>`station -> 'decision' ->> 'programme'`.as('programme'),
      sql<boolean>`station ->> 'assumed' is not null`.as('assumed'),
    ])
    .where(idIn('stations.id', ids))
    .execute();
}

export interface Limiters {
  readonly stationId: string;
  /** Of the raster, whose values count `limitingIds` from 1. */
  readonly hash: string;
  readonly limitingIds: readonly string[];
}

export function listLimiters(db: Db, evaluationIds: readonly number[]): Promise<Limiters[]> {
  return db
    .selectFrom('evaluations')
    .select(['stationId', 'limitingIds', sql<string>`artifacts ->> 'limiters'`.as('hash')])
    .where(idIn('id', evaluationIds))
    .execute();
}

/** The stations that no current evaluation speaks for. */
export function readUnexamined(
  db: Db,
): Promise<{ foreignStations: number; upcomingStations: number; notCurrent: string[] }> {
  const isLate = sql`validity = 'in-force' and state in ('pending', 'parked')`;
  return db
    .selectFrom('stations')
    .select([
      sql<number>`count(*) filter (where validity = 'in-force' and state = 'exempt')::int`.as('foreignStations'),
      sql<number>`count(*) filter (where validity = 'upcoming' and state <> 'exempt')::int`.as('upcomingStations'),
      sql<string[]>`coalesce(json_agg(id order by id) filter (where ${isLate}), '[]')`.as('notCurrent'),
    ])
    .executeTakeFirstOrThrow();
}
