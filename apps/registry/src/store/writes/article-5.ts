// Article 5: a legal area changes only by a decision. Every write that gives one passes through here.
import { Fault, invalidInput } from '@doseg/fault';
import type { Ledger } from '../ledger';
import { readInputs, readStanding, revisionIdsOf } from '../reads/inputs';
import { readStatus } from '../reads/stations';
import type { Determination, EvaluationState } from '../records';

export interface DeterminationRequest {
  readonly stationId: string;
  /** Empty for the station's own. */
  readonly decisionNumber: string;
  readonly legalBasis: string;
  /** The evaluation that the determiner has seen, or 0 for whichever is the latest. */
  readonly evaluationId: number;
}

/** What is decided, before the register numbers it. */
export type Decided = Omit<Determination, 'id' | 'actor' | 'time'>;

export const NOT_CURRENT: Record<Exclude<EvaluationState, 'current'>, (id: string) => string> = {
  pending: (id) =>
    `The area of ${id} cannot be determined: its evaluation is not current. Wait until it has been evaluated again.`,
  parked: (id) =>
    `The area of ${id} cannot be determined: its evaluation is not current, and its job is parked. Retry the job.`,
  exempt: (id) =>
    `The area of ${id} cannot be determined: it is foreign, expired or revoked, and so it is not evaluated.`,
};

/** Makes a station's current evaluation its legal area. */
export async function determine(ledger: Ledger, request: DeterminationRequest): Promise<Determination> {
  const { stationId, legalBasis } = request;
  const { state, evaluation, record } = await readStatus(ledger.db, stationId);
  if (state !== 'current') throw new Fault('precondition', NOT_CURRENT[state](stationId));
  if (!evaluation) throw new Fault('internal', `${stationId} is current, but has no evaluation.`);
  if (request.evaluationId !== 0 && request.evaluationId !== evaluation.id) {
    throw new Fault(
      'conflict',
      `The latest evaluation of ${stationId} is ${evaluation.id}, not ${request.evaluationId}. Review that one.`,
    );
  }
  const decisionNumber = request.decisionNumber || record.station.decision?.number;
  if (!decisionNumber) throw invalidInput(`A decision number is required, and the register has none for ${stationId}.`);
  return enterDetermination(ledger, { evaluation, decisionNumber, legalBasis });
}

/** As it would be entered, for a trial. */
export function unnumbered({ author: { actor }, time }: Ledger, decided: Decided): Determination {
  return { id: 0, ...decided, actor, time };
}

/** Its audit entry is the ledger's last. The evaluation that it rests on must be the station's current one. */
export async function enterDetermination(ledger: Ledger, decided: Decided): Promise<Determination> {
  const { db } = ledger;
  const { evaluation, decisionNumber, legalBasis, adoption } = decided;
  const { id: evaluationId, stationId } = adoption?.baseline ?? evaluation;
  const standing = await readStanding(db, stationId);
  if (!standing?.basis || standing.state !== 'current' || standing.evaluationId !== evaluationId)
    throw new Fault(
      'conflict',
      `The evaluation of ${stationId} has changed meanwhile. Nothing was written. Try again.`,
    );

  const id = ++ledger.head.lastDeterminationId;
  const determination = { ...unnumbered(ledger, decided), id };
  // These differ from the evaluation's revisions in nothing that a calculation reads, but have today's names and holders.
  const inputs = await readInputs(db, standing, standing.basis);
  const origin = adoption ? { source: adoption.source, baselineId: evaluationId } : { evaluationId };
  const facts = { determinationId: id, ...origin, decisionNumber, areaKm2: evaluation.areaKm2 };
  const fields = Object.entries(facts).map(([field, value]) => ({ field, before: '', after: String(value) }));
  const { revision } = inputs.revisions[0];
  const action = adoption ? 'adopted' : 'determined';
  const { sequence } = ledger.audit({ action, stationId, revision, fields, reason: legalBasis });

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
