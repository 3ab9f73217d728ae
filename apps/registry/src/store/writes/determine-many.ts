import type { Ledger } from '../ledger';
import { type StationStatus, listStatuses, noSuchStation } from '../reads/stations';
import type { Determination, EvaluationState } from '../records';
import { type Decided, NOT_CURRENT, enterDetermination, unnumbered } from './article-5';

export interface ManyRequest {
  /** Undefined for every evaluated station that has no legal area. */
  readonly stationIds?: readonly string[];
  /** The evaluations that the determiner has seen, or none for whichever are the latest. */
  readonly evaluationIds: readonly number[];
  readonly legalBasis: string;
  readonly validateOnly: boolean;
}

interface PassedOver {
  readonly stationId: string;
  readonly code: 'no-decision-number' | 'has-legal-area' | 'evaluated-again' | Exclude<EvaluationState, 'current'>;
  readonly message: string;
}

export interface ManyDetermined {
  readonly determinations: Determination[];
  readonly passedOver: PassedOver[];
}

/** Each under its own decision number. It never replaces a legal area, since that takes a decision of its own. */
export async function determineMany(ledger: Ledger, request: ManyRequest): Promise<ManyDetermined> {
  const { stationIds: ids, legalBasis, validateOnly } = request;
  const statuses = await listStatuses(ledger.db, ids ? { ids } : { undetermined: true });
  const found = new Set(statuses.map(({ record }) => record.station.id));
  const unknown = ids?.find((id) => !found.has(id));
  if (unknown !== undefined) throw await noSuchStation(ledger.db, unknown);

  const reviewed = new Set(request.evaluationIds);
  const answer: ManyDetermined = { determinations: [], passedOver: [] };
  for (const status of statuses) {
    const outcome = decide(status, legalBasis, reviewed);
    if ('code' in outcome) answer.passedOver.push(outcome);
    else
      answer.determinations.push(
        validateOnly ? unnumbered(ledger, outcome) : await enterDetermination(ledger, outcome),
      );
  }
  return answer;
}

function decide(status: StationStatus, legalBasis: string, reviewed: ReadonlySet<number>): Decided | PassedOver {
  const { record, state, evaluation, determination } = status;
  const { id: stationId, decision } = record.station;
  if (determination) {
    const message = `${stationId} already has a legal area, by decision ${determination.decisionNumber}.`;
    return { stationId, code: 'has-legal-area', message };
  }
  if (state !== 'current' || !evaluation) {
    const code = state === 'current' ? 'pending' : state;
    return { stationId, code, message: NOT_CURRENT[code](stationId) };
  }
  if (reviewed.size > 0 && !reviewed.has(evaluation.id))
    return { stationId, code: 'evaluated-again', message: `${stationId} has been evaluated again since its review.` };
  if (!decision?.number)
    return { stationId, code: 'no-decision-number', message: `${stationId} has no decision number in the register.` };
  return { evaluation, decisionNumber: decision.number, legalBasis };
}
