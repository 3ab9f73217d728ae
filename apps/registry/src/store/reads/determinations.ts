import { type SelectQueryBuilder, type SqlBool, sql } from 'kysely';
import type { Db, Tables } from '../database/tables';
import type { Annulment, Determination, Difference, EvaluationDetail, EvaluationRecord } from '../records';

interface Row {
  readonly record: Determination;
  readonly annulment: Annulment | null;
}

const ANNULMENT = sql<Annulment | null>`(select record from annulments where determination_id = determinations.id)`;

export function selectDeterminations(db: Db): SelectQueryBuilder<Tables, 'determinations', Row> {
  return db.selectFrom('determinations').select(['record', ANNULMENT.as('annulment')]);
}

export function withAnnulment({ record, annulment }: Row): Determination {
  return annulment ? { ...record, annulment } : record;
}

export async function readDetermination(db: Db, id: number): Promise<Determination> {
  return withAnnulment(await selectDeterminations(db).where('id', '=', id).executeTakeFirstOrThrow());
}

/** A station's latest determination that is not annulled. */
export async function latestNotAnnulled(db: Db, stationId: string): Promise<Determination | undefined> {
  const latest = selectDeterminations(db)
    .where('stationId', '=', stationId)
    .where(sql<SqlBool>`${ANNULMENT} is null`)
    .orderBy('id', 'desc')
    .limit(1);
  return (await latest.executeTakeFirst())?.record;
}

/** Undefined for a determination that Doseg computed. */
export function readAdoptedArea(
  db: Db,
  determinationId: number,
): Promise<Omit<EvaluationDetail, 'evaluation'> | undefined> {
  return db
    .selectFrom('adoptions')
    .select(['summaryJson', 'grid', 'artifacts'])
    .where('determinationId', '=', determinationId)
    .executeTakeFirst();
}

/** The adopted areas that are legal areas now, of the stations that are still evaluated. */
export async function listAdopted(db: Db): Promise<Determination[]> {
  const rows = await db
    .selectFrom('stations')
    .innerJoin('adoptions', 'adoptions.determinationId', 'stations.determinationId')
    .innerJoin('determinations', 'determinations.id', 'stations.determinationId')
    .select('record')
    .where('state', '<>', 'exempt')
    .orderBy('stations.id')
    .execute();
  return largestDifferenceFirst(rows.map(({ record }) => record));
}

export function largestDifferenceFirst(adopted: readonly Determination[]): Determination[] {
  const differenceKm2 = ({ adoption }: Determination): number =>
    adoption ? adoption.legalNotCovered.areaKm2 + adoption.coveredNotLegal.areaKm2 : 0;
  return adopted.toSorted((a, b) => differenceKm2(b) - differenceKm2(a));
}

/**
 * An evaluation was compared with the determination of its time, and does not depart from one that rests on it.
 * Undefined for any other determination, which an annulment has made stand again.
 */
export function presentDifference(
  evaluation: EvaluationRecord,
  determination: Determination,
  recorded: Difference | null | undefined,
): Difference | undefined {
  if (recorded?.determinationId === determination.id) return recorded;
  if (evaluation.id !== (determination.adoption?.baseline ?? determination.evaluation).id) return undefined;
  const nothing = { areaKm2: 0, population: evaluation.population === undefined ? undefined : 0 };
  return { determinationId: determination.id, departs: false, lost: nothing, gained: nothing, causes: [] };
}
