// The store's records as the messages of doseg.registry.v1.
import { stationToMessage } from '@doseg/api';
import { actionCodec, stateCodec, validityCodec } from '@doseg/evaluation';
import type * as message from '@doseg/proto/registry/v1/records';
import {
  type EvaluationDetail as DetailMessage,
  StationChange as ChangeMessage,
} from '@doseg/proto/registry/v1/registry';
import { inMessages } from './paging';
import type { StationStatus } from './store/reads/stations';
import type {
  AuditEntry,
  Determination,
  Difference,
  EvaluationDetail,
  EvaluationRecord,
  StationRecord,
} from './store/records';
import type { StationChange } from './store/writes/station-change';

export function recordMessage(record: StationRecord): message.StationRecord {
  return { ...record, station: stationToMessage(record.station), validity: validityCodec.encode(record.validity) };
}

export function auditMessage(entry: AuditEntry): message.AuditEntry {
  return { ...entry, time: new Date(entry.time), action: actionCodec.encode(entry.action) };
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
  return {
    ...determination,
    time: new Date(determination.time),
    evaluation: evaluationMessage(determination.evaluation),
  };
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
