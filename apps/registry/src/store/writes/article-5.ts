import { Fault } from '@doseg/fault';
import type { Ledger } from '../ledger';
import { readEvaluation } from '../reads/evaluations';
import { readInputs, readStanding, revisionIdsOf } from '../reads/inputs';
import { noSuchStation } from '../reads/stations';
import type { Determination, EvaluationState } from '../records';

export interface DeterminationRequest {
  readonly stationId: string;
  readonly decisionNumber: string;
  readonly legalBasis: string;
  /** The evaluation that the determiner has seen, or 0 for whichever is the latest. */
  readonly evaluationId: number;
}

const REFUSALS: Record<Exclude<EvaluationState, 'current'>, string> = {
  pending: 'its evaluation is not current. Wait until it has been evaluated again',
  parked: 'its evaluation is not current, and its job is parked. Retry the job',
  exempt: 'it is foreign, expired or revoked, and so it is not evaluated',
};

/** Article 5: this is the only write that changes a legal area, and it takes a decision and a current evaluation. */
export async function determine(ledger: Ledger, request: DeterminationRequest): Promise<Determination> {
  const { db, time, author } = ledger;
  const { stationId, decisionNumber, legalBasis } = request;
  const standing = await readStanding(db, stationId);
  if (!standing) throw await noSuchStation(db, stationId);
  const { state, evaluationId, basis } = standing;
  if (state !== 'current')
    throw new Fault('precondition', `The area of ${stationId} cannot be determined: ${REFUSALS[state]}.`);
  if (evaluationId === null || !basis) throw new Fault('internal', `${stationId} is current, but has no evaluation.`);
  if (request.evaluationId !== 0 && request.evaluationId !== evaluationId) {
    throw new Fault(
      'conflict',
      `The latest evaluation of ${stationId} is ${evaluationId}, not ${request.evaluationId}. Review that one.`,
    );
  }

  const { evaluation } = (await readEvaluation(db, evaluationId)).detail;
  const id = ++ledger.head.lastDeterminationId;
  const determination = { id, evaluation, decisionNumber, legalBasis, actor: author.actor, time };
  // These differ from the evaluation's revisions in nothing that a calculation reads, but have today's names and holders.
  const inputs = await readInputs(db, standing, basis);
  const facts = { determinationId: id, evaluationId, decisionNumber, areaKm2: evaluation.areaKm2 };
  const fields = Object.entries(facts).map(([field, value]) => ({ field, before: '', after: String(value) }));
  const { revision } = inputs.revisions[0];
  const { sequence } = ledger.audit({ action: 'determined', stationId, revision, fields, reason: legalBasis });

  await db
    .insertInto('determinations')
    .values({
      id,
      stationId,
      sequence,
      evaluationId,
      revisionIds: revisionIdsOf(inputs),
      record: JSON.stringify(determination),
    })
    .execute();
  await db
    .updateTable('stations')
    .set({ determinationId: id, departureKey: null })
    .where('id', '=', stationId)
    .execute();
  ledger.emit(stationId, { kind: 'area.determined', determination });
  if (standing.departureKey !== null) ledger.emit(stationId, { kind: 'departure.ended' });
  return determination;
}
