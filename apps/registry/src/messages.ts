// The store's records as the messages of doseg.registry.v1.
import { stationToMessage } from '@doseg/api';
import { actionCodec, stateCodec, validityCodec } from '@doseg/evaluation';
import type { AreaAnnulled } from '@doseg/proto/events/v1/events';
import * as message from '@doseg/proto/registry/v1/records';
import {
  type EvaluationDetail as DetailMessage,
  StationChange as ChangeMessage,
} from '@doseg/proto/registry/v1/registry';
import { inMessages } from './paging';
import type { StationStatus } from './store/reads/stations';
import type {
  Action,
  AuditEntry,
  Determination,
  Difference,
  EvaluationDetail,
  EvaluationRecord,
  StationRecord,
} from './store/records';
import type { Annulled } from './store/writes/annul';
import type { StationChange } from './store/writes/station-change';

export function recordMessage(record: StationRecord): message.StationRecord {
  return { ...record, station: stationToMessage(record.station), validity: validityCodec.encode(record.validity) };
}

/** A client of release 0.1.0 refuses a whole history for one action that it does not know. */
const RELEASED_ACTIONS = new Map<Action, Action | undefined>([
  ['adopted', 'determined'],
  ['annulled', undefined],
]);

export function auditMessage(entry: AuditEntry): message.AuditEntry {
  const [time, action] = [new Date(entry.time), actionCodec.encode(entry.action)];
  if (!RELEASED_ACTIONS.has(entry.action)) return { ...entry, time, action };
  return { ...entry, time, action: actionCodec.encode(RELEASED_ACTIONS.get(entry.action)), preciseAction: action };
}

/** In runs that each fit a message. */
export function changeMessages(changes: readonly StationChange[]): Iterable<ChangeMessage[]> {
  return inMessages(
    changes.map((change) => ({ ...change, action: actionCodec.encode(change.action) })),
    ChangeMessage,
  );
}

export function evaluationMessage(evaluation: EvaluationRecord): message.Evaluation {
  return { ...evaluation, time: new Date(evaluation.time) };
}

export function detailMessage(detail: EvaluationDetail): DetailMessage {
  return { ...detail, evaluation: evaluationMessage(detail.evaluation) };
}

export function determinationMessage(determination: Determination): message.Determination {
  const { adoption, annulment } = determination;
  return {
    ...determination,
    time: new Date(determination.time),
    evaluation: evaluationMessage(determination.evaluation),
    adopted: adoption !== undefined,
    baseline: adoption && evaluationMessage(adoption.baseline),
    adoption,
    annulment: annulment && { ...annulment, time: new Date(annulment.time) },
  };
}

/** In runs that each fit a message. */
export function determinationMessages(determinations: readonly Determination[]): Iterable<message.Determination[]> {
  return inMessages(determinations.map(determinationMessage), message.Determination);
}

export function annulledMessage({ annulled, standing }: Omit<Annulled, 'receipt'>): AreaAnnulled {
  return { annulled: determinationMessage(annulled), standing: standing && determinationMessage(standing) };
}

export function differenceMessage(difference: Difference): message.Difference {
  return { ...difference, causes: difference.causes.map(auditMessage) };
}

export function statusMessage(status: StationStatus): message.StationStatus {
  const { record, state, evaluation, determination, difference, staleTime, parkedReason } = status;
  return {
    record: recordMessage(record),
    current: state === 'current',
    state: stateCodec.encode(state),
    evaluation: evaluation && evaluationMessage(evaluation),
    determination: determination && determinationMessage(determination),
    difference: difference && differenceMessage(difference),
    staleTime,
    parkedReason,
  };
}
