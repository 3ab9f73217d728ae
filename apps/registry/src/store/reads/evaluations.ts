import type { Scenario } from '@doseg/evaluation';
import { Fault } from '@doseg/fault';
import { checkDetermination, checkLatestDetermination } from '../chain/check-determination';
import type { ChainHead } from '../chain/extend-chain';
import type { Db } from '../database/tables';
import type { Basis, Determination, Difference, EvaluationDetail } from '../records';
import { readAdoptedArea, selectDeterminations, withAnnulment } from './determinations';
import { type Standing, readInputs, readScenario, readStanding, revisionIdsOf } from './inputs';
import { noSuchStation } from './stations';

export interface StoredEvaluation {
  readonly detail: EvaluationDetail;
  readonly difference?: Difference;
  readonly basis: Basis;
  readonly revisionIds: readonly number[];
  readonly inputsKey: string;
}

export type AreaReference =
  | { readonly kind: 'evaluatedStationId' | 'determinedStationId'; readonly id: string }
  | { readonly kind: 'evaluationId' | 'determinationId'; readonly id: number };

/** An evaluation or a determination, with all that it was computed from. */
export interface Area {
  readonly detail: EvaluationDetail;
  readonly scenario: Scenario;
  readonly calculationRevision: number;
  readonly determination?: Determination;
  /** As the determination left it. */
  readonly chainHead?: ChainHead;
  readonly difference?: Difference;
}

export async function readEvaluation(db: Db, id: number): Promise<StoredEvaluation> {
  const row = await db
    .selectFrom('evaluations')
    .innerJoin('bases', 'bases.id', 'basisId')
    .select([
      'record as evaluation',
      'summaryJson',
      'grid',
      'artifacts',
      'difference',
      'basis',
      'revisionIds',
      'inputsKey',
    ])
    .where('evaluations.id', '=', id)
    .executeTakeFirst();
  if (!row) throw new Fault('not-found', `There is no evaluation ${id}.`);
  const { difference, basis, revisionIds, inputsKey, ...detail } = row;
  return { detail, difference: difference ?? undefined, basis, revisionIds, inputsKey };
}

/** Needs a snapshot. A determination that does not match the chain is refused. */
export async function readArea(db: Db, reference: AreaReference): Promise<Area> {
  const { determination, chainHead, ...stored } = await resolve(db, reference);
  const { detail, difference, basis, revisionIds } = stored;
  const scenario = await readScenario(db, basis, revisionIds);
  return { detail, scenario, calculationRevision: basis.calculationRevision, determination, chainHead, difference };
}

type Resolved = StoredEvaluation & Pick<Area, 'determination' | 'chainHead'>;

async function resolve(db: Db, { kind, id }: AreaReference): Promise<Resolved> {
  if (typeof id === 'number') return kind === 'evaluationId' ? readEvaluation(db, id) : determined(db, id);
  const standing = await readStanding(db, id);
  if (!standing) throw await noSuchStation(db, id);
  if (kind === 'evaluatedStationId') return latest(db, standing);
  await checkLatestDetermination(db, id);
  if (standing.determinationId === null) throw new Fault('not-found', `The area of ${id} has not been determined.`);
  return determined(db, standing.determinationId);
}

async function determined(db: Db, id: number): Promise<Resolved> {
  const chainHead = await checkDetermination(db, id);
  const { evaluationId, revisionIds, ...row } = await selectDeterminations(db)
    .select(['evaluationId', 'revisionIds'])
    .where('id', '=', id)
    .executeTakeFirstOrThrow();
  const determination = withAnnulment(row);
  const stored = await readEvaluation(db, evaluationId);
  const adopted = await readAdoptedArea(db, id);
  const detail = adopted ? { ...adopted, evaluation: determination.evaluation } : stored.detail;
  return { ...stored, detail, difference: undefined, revisionIds, determination, chainHead };
}

async function latest(db: Db, standing: Standing): Promise<Resolved> {
  const { id, state, evaluationId, determinationId, basis } = standing;
  if (evaluationId === null || !basis) {
    throw new Fault(
      'not-found',
      state === 'exempt'
        ? `${id} has no evaluation: it is foreign, expired or revoked.`
        : `${id} has no evaluation yet.`,
    );
  }
  const stored = await readEvaluation(db, evaluationId);
  return {
    ...stored,
    difference: stored.difference?.determinationId === determinationId ? stored.difference : undefined,
    revisionIds: state === 'current' ? revisionIdsOf(await readInputs(db, standing, basis)) : stored.revisionIds,
  };
}

/** An artifact's zlib stream. */
export async function readArtifact(db: Db, hash: string): Promise<Buffer> {
  const row = await db.selectFrom('artifacts').select('deflated').where('hash', '=', hash).executeTakeFirst();
  if (!row) throw new Fault('not-found', `There is no artifact ${hash}.`);
  return row.deflated;
}
