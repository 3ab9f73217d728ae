import { invalidInput } from '@doseg/fault';
import type { Db } from '../database/tables';
import type { Ledger } from '../ledger';
import { NOT_STALE } from '../marks';
import { type Inputs, type Standing, readInputs, readStanding, revisionIdsOf } from '../reads/inputs';
import type { Artifacts, Difference, EvaluationDetail, EvaluationRecord, Extent } from '../records';
import { storeArtifacts } from './artifacts';
import { causesOfDeparture } from './causes';
import { type Cleared, cleared, tokenOf } from './jobs';

/** What an evaluator computed for a job. */
export interface JobResult extends Omit<EvaluationDetail, 'evaluation'> {
  readonly token: string;
  readonly evaluation: Omit<EvaluationRecord, 'id' | 'time'>;
  /** The interferers that limit at least one cell. */
  readonly limitingIds: readonly string[];
  readonly lost?: Extent;
  readonly gained?: Extent;
  /** The zlib streams of the artifacts that are new, by hash. */
  readonly deflated: ReadonlyMap<string, Buffer>;
}

/** Records a result and makes its station current. A late one, whose inputs are no longer the present ones, is dropped. */
export async function finishJob(
  ledger: Ledger,
  result: JobResult,
): Promise<(Cleared & { evaluation: EvaluationRecord }) | undefined> {
  const { db } = ledger;
  const { stationId } = result.evaluation;
  const standing = await readStanding(db, stationId);
  if (!standing?.basis || standing.state === 'current' || standing.state === 'exempt') return undefined;
  const inputs = await readInputs(db, standing, standing.basis);
  if (result.token !== tokenOf(inputs, standing)) return undefined;

  const difference = await differenceOf(db, standing, inputs, result);
  const evaluation = { id: ++ledger.head.lastEvaluationId, time: ledger.time, ...result.evaluation };
  await storeArtifacts(db, result.artifacts, result.deflated);
  await db
    .insertInto('evaluations')
    .values({
      ...{ id: evaluation.id, stationId, basisId: inputs.basis.id, inputsKey: inputs.key },
      revisionIds: revisionIdsOf(inputs),
      limitingIds: result.limitingIds,
      record: JSON.stringify(evaluation),
      grid: JSON.stringify(result.grid),
      artifacts: JSON.stringify(result.artifacts),
      difference: difference ? JSON.stringify(difference) : null,
      summaryJson: result.summaryJson,
    })
    .execute();

  const departureKey = departureKeyOf(difference, result.artifacts);
  await db
    .updateTable('stations')
    .set({ ...NOT_STALE, state: 'current', evaluationId: evaluation.id, departureKey })
    .where('id', '=', stationId)
    .execute();
  ledger.emit(stationId, { kind: 'evaluation.recorded', evaluation });
  if (departureKey !== standing.departureKey) {
    ledger.emit(
      stationId,
      difference?.departs ? { kind: 'departure.raised', evaluation, difference } : { kind: 'departure.ended' },
    );
  }
  return { evaluation, ...cleared(ledger, standing) };
}

/** Tells one departure from another. Null for none. */
export function departureKeyOf(difference: Difference | undefined, { lost, gained }: Artifacts): string | null {
  return difference?.departs ? `${lost}.${gained}` : null;
}

async function differenceOf(
  db: Db,
  standing: Standing,
  inputs: Inputs,
  result: JobResult,
): Promise<Difference | undefined> {
  const { determinationId } = standing;
  if (determinationId === null) return undefined;
  const { lost, gained, artifacts } = result;
  if (!lost || !gained || artifacts.lost === '' || artifacts.gained === '') {
    throw invalidInput(`${standing.id} has a determination, so its result needs what is lost and gained.`);
  }
  const departs = lost.areaKm2 > 0 || gained.areaKm2 > 0;
  const causes = departs ? await causesOfDeparture(db, standing, inputs, result.limitingIds) : [];
  return { determinationId, departs, lost, gained, causes };
}
