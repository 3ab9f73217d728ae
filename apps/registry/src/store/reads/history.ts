import type { Db } from '../database/tables';
import type { AuditEntry, Determination, EvaluationRecord } from '../records';

export interface HistoryQuery {
  /** Empty for every station. */
  readonly stationId: string;
  /** The sequence or id that the page before ended with. */
  readonly after?: number;
  readonly limit: number;
}

export async function listAudit(
  db: Db,
  { stationId, after, limit }: HistoryQuery,
  newestFirst: boolean,
): Promise<AuditEntry[]> {
  let query = db
    .selectFrom('audit')
    .select('entry')
    .orderBy('sequence', newestFirst ? 'desc' : 'asc');
  if (stationId !== '') query = query.where('stationId', '=', stationId);
  if (after !== undefined) query = query.where('sequence', newestFirst ? '<' : '>', after);
  return (await query.limit(limit).execute()).map(({ entry }) => entry);
}

export function listEvaluations(db: Db, query: HistoryQuery): Promise<EvaluationRecord[]> {
  return newestRecords(db, 'evaluations', query) as Promise<EvaluationRecord[]>;
}

export function listDeterminations(db: Db, query: HistoryQuery): Promise<Determination[]> {
  return newestRecords(db, 'determinations', query) as Promise<Determination[]>;
}

async function newestRecords(
  db: Db,
  table: 'evaluations' | 'determinations',
  { stationId, after, limit }: HistoryQuery,
): Promise<unknown[]> {
  let query = db.selectFrom(table).select('record').orderBy('id', 'desc');
  if (stationId !== '') query = query.where('stationId', '=', stationId);
  if (after !== undefined) query = query.where('id', '<', after);
  return (await query.limit(limit).execute()).map(({ record }) => record);
}
