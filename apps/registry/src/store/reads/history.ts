import type { Db } from '../database/tables';
import type { AuditEntry, Determination, EvaluationRecord } from '../records';
import { selectDeterminations, withAnnulment } from './determinations';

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

export async function listEvaluations(db: Db, { stationId, after, limit }: HistoryQuery): Promise<EvaluationRecord[]> {
  let query = db.selectFrom('evaluations').select('record').orderBy('id', 'desc');
  if (stationId !== '') query = query.where('stationId', '=', stationId);
  if (after !== undefined) query = query.where('id', '<', after);
  return (await query.limit(limit).execute()).map(({ record }) => record);
}

export async function listDeterminations(db: Db, { stationId, after, limit }: HistoryQuery): Promise<Determination[]> {
  let query = selectDeterminations(db).orderBy('id', 'desc');
  if (stationId !== '') query = query.where('determinations.stationId', '=', stationId);
  if (after !== undefined) query = query.where('id', '<', after);
  return (await query.limit(limit).execute()).map(withAnnulment);
}
