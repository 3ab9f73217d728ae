import { type Band, byId } from '@doseg/act';
import type { Scenario } from '@doseg/evaluation';
import { sha256 } from '@doseg/file-io';
import type { Db } from '../database/tables';
import { rangesAround } from '../frequency-ranges';
import { idIn } from '../marks';
import type { Basis, EvaluationState } from '../records';
import type { StoredBasis } from './basis';

/** Where one station stands. */
export interface Standing {
  readonly id: string;
  readonly band: Band;
  readonly frequencyHz: number;
  readonly state: EvaluationState;
  readonly staleTime: Date | null;
  readonly evaluationId: number | null;
  readonly determinationId: number | null;
  readonly departureKey: string | null;
  /** Null until an evaluator has set one. */
  readonly basis: StoredBasis | null;
}

/** What a station's evaluation reads at this moment. */
export interface Inputs {
  readonly basis: StoredBasis;
  /** The station itself, and then its possible interferers. */
  readonly revisions: readonly InputRevision[];
  /** Equal keys mean equal results. Names, holders and revision numbers are not part of it. */
  readonly key: string;
}

interface InputRevision {
  readonly id: number;
  readonly stationId: string;
  readonly revision: number;
  readonly technicalHash: string;
}

export async function readStanding(db: Db, stationId: string): Promise<Standing | undefined> {
  const row = await db
    .selectFrom('stations')
    .crossJoin('register')
    .leftJoin('bases', 'bases.id', 'basisId')
    .select(['stations.id', 'band', 'frequencyHz', 'state', 'staleTime', 'evaluationId', 'determinationId'])
    .select(['departureKey', 'basisId', 'hash', 'basis'])
    .where('stations.id', '=', stationId)
    .executeTakeFirst();
  if (!row) return undefined;
  const { basisId: id, hash, basis, ...standing } = row;
  return { ...standing, basis: id === null || hash === null || basis === null ? null : { id, hash, basis } };
}

export async function readInputs(db: Db, wanted: Standing, basis: StoredBasis): Promise<Inputs> {
  const [{ fromHz, toHz }] = rangesAround([wanted], basis.basis.method.figures);
  const revisions = await db
    .selectFrom('stations')
    .innerJoin('revisions', 'revisions.id', 'revisionId')
    .select(['revisions.id', 'stationId', 'revision', 'technicalHash'])
    .where('band', '=', wanted.band)
    .where((row) => row.between('frequencyHz', fromHz, toHz))
    .where((row) => row('validity', '=', 'in-force').or('stations.id', '=', wanted.id))
    .orderBy((row) => row('stations.id', '<>', wanted.id))
    .orderBy('stations.id')
    .execute();
  return { basis, revisions, key: sha256(basis.hash, revisions.map(({ technicalHash }) => technicalHash).join('')) };
}

export function revisionIdsOf({ revisions }: Inputs): number[] {
  return revisions.map(({ id }) => id);
}

/** The scenario that a list of revisions stands for, at any later time. */
export async function readScenario(
  db: Db,
  { datasetId, method }: Basis,
  revisionIds: readonly number[],
): Promise<Scenario> {
  const rows = await db.selectFrom('revisions').select(['id', 'station']).where(idIn('id', revisionIds)).execute();
  const [[wanted], others] = [true, false].map((first) => rows.filter(({ id }) => (id === revisionIds[0]) === first));
  return { datasetId, wanted: wanted.station, interferers: others.map(({ station }) => station).sort(byId), method };
}
