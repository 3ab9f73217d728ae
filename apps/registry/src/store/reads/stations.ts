import { type Band, MAX_ID_LENGTH, type Station, statedCountries } from '@doseg/act';
import { Fault } from '@doseg/fault';
import { plainKey, suggestion } from '@doseg/text';
import { type Expression, type SqlBool, expressionBuilder, sql } from 'kysely';
import type { Db, Tables } from '../database/tables';
import { idIn } from '../marks';
import type { Determination, Difference, EvaluationRecord, EvaluationState, StationRecord, Validity } from '../records';
import { presentDifference } from './determinations';

export interface StationStatus {
  readonly record: StationRecord;
  readonly state: EvaluationState;
  readonly evaluation?: EvaluationRecord;
  readonly determination?: Determination;
  readonly difference?: Difference;
  readonly staleTime?: Date;
  readonly parkedReason: string;
}

/** Every part that is set, and not empty, must hold. */
export interface StationFilter {
  readonly id?: string;
  readonly ids?: readonly string[];
  readonly afterId?: string;
  readonly country?: string;
  readonly band?: Band;
  readonly query?: string;
  readonly minFrequencyHz?: number;
  readonly maxFrequencyHz?: number;
  readonly states?: readonly EvaluationState[];
  readonly validities?: readonly Validity[];
  readonly departed?: boolean;
  readonly undetermined?: boolean;
}

/** Evaluated, but without a legal area, in a query over `stations`. */
export const UNDETERMINED = sql<SqlBool>`(state <> 'exempt' and stations.determination_id is null)`;

export async function noSuchStation(db: Db, id: string): Promise<Fault> {
  const known = (await db.selectFrom('stations').select('id').orderBy('id').execute()).map((row) => row.id);
  // Each word is sought in every id, and a caller's id may be of any length.
  return new Fault('not-found', `There is no station ${id}.${suggestion(id.slice(0, MAX_ID_LENGTH), known)}`);
}

export async function readStatus(db: Db, id: string): Promise<StationStatus> {
  const status = (await listStatuses(db, { id })).at(0);
  if (!status) throw await noSuchStation(db, id);
  return status;
}

/** By id. */
export async function listStatuses(
  db: Db,
  filter: StationFilter,
  limit: number | null = null,
): Promise<StationStatus[]> {
  const rows = await db
    .selectFrom('stations')
    .innerJoin('revisions', 'revisions.id', 'revisionId')
    .leftJoin('evaluations', 'evaluations.id', 'stations.evaluationId')
    .leftJoin('determinations', 'determinations.id', 'determinationId')
    .select(['station', 'revision', 'etag', 'validity', 'state', 'staleTime', 'parkedReason', 'difference'])
    .select(['evaluations.record as evaluation', 'determinations.record as determination'])
    .where(matching(filter))
    .orderBy('stations.id')
    .limit(limit)
    .execute();
  return rows.map(({ state, staleTime, parkedReason, evaluation, determination, difference, ...record }) => ({
    record,
    state,
    evaluation: evaluation ?? undefined,
    determination: determination ?? undefined,
    difference: evaluation && determination ? presentDifference(evaluation, determination, difference) : undefined,
    staleTime: staleTime ?? undefined,
    parkedReason: parkedReason ?? '',
  }));
}

export async function countStations(db: Db, filter: StationFilter): Promise<number> {
  const counted = db.selectFrom('stations').select(db.fn.countAll<number>().as('count')).where(matching(filter));
  return (await counted.executeTakeFirstOrThrow()).count;
}

export async function readRevision(
  db: Db,
  stationId: string,
  revision: number,
): Promise<{ station: Station; revoked: boolean }> {
  const row = await db
    .selectFrom('revisions')
    .select(['station', 'revoked'])
    .where('stationId', '=', stationId)
    .where('revision', '=', wide(revision))
    .executeTakeFirst();
  if (!row) throw new Fault('not-found', `There is no revision ${revision} of a station ${stationId}.`);
  return row;
}

function matching(filter: StationFilter): Expression<SqlBool> {
  const { id, afterId, country, band, query, minFrequencyHz, maxFrequencyHz, states, validities, departed } = filter;
  const row = expressionBuilder<Tables, 'stations'>();
  const conditions: Expression<SqlBool>[] = [];
  if (id !== undefined) conditions.push(row('stations.id', '=', id));
  if (filter.ids) conditions.push(idIn('stations.id', filter.ids));
  if (afterId) conditions.push(row('stations.id', '>', afterId));
  if (country) conditions.push(row('country', 'in', statedCountries(country)));
  if (band) conditions.push(row('band', '=', band));
  if (query) conditions.push(sql`strpos(search_text, ${plainKey(query) || query}) > 0`);
  if (minFrequencyHz !== undefined) conditions.push(row('frequencyHz', '>=', wide(minFrequencyHz)));
  if (maxFrequencyHz !== undefined) conditions.push(row('frequencyHz', '<=', wide(maxFrequencyHz)));
  if (states?.length) conditions.push(row('state', 'in', [...new Set(states)]));
  if (validities?.length) conditions.push(row('validity', 'in', [...new Set(validities)]));
  if (departed) conditions.push(row('departureKey', 'is not', null));
  if (filter.undetermined) conditions.push(UNDETERMINED);
  return row.and(conditions);
}

/** A caller's number may not fit the integer column that it is compared with. */
function wide(value: number): Expression<number> {
  return sql`${value}::bigint`;
}
