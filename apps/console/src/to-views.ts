import type { ChangeWarning, Station } from '@doseg/act';
import { stationFromMessage } from '@doseg/api';
import { actionCodec, actionOf, stateCodec, validityCodec } from '@doseg/evaluation';
import { required } from '@doseg/fault';
import type { MultiPolygon, Ring } from '@doseg/grid';
import type { AuditEntry, Determination, Evaluation, StationStatus } from '@doseg/proto/registry/v1/records';
import type { StationChange } from '@doseg/proto/registry/v1/registry';
import type {
  ChangeView,
  DeterminationView,
  EvaluationView,
  Shape,
  Site,
  StationChangeView,
  StatusView,
} from './views';

const timeText = (time: Date | undefined): string => required(time, 'time').toISOString();

export function evaluationView(evaluation: Evaluation | undefined): EvaluationView {
  const { id, time, areaKm2, population } = required(evaluation, 'evaluation');
  return { id, time: timeText(time), areaKm2, population };
}

export function determinationView(determination: Determination): DeterminationView {
  const { id, decisionNumber, legalBasis, actor, evaluation, time, baseline, adoption, annulment } = determination;
  return {
    ...{ id, decisionNumber, legalBasis, actor },
    evaluation: evaluationView(evaluation),
    time: timeText(time),
    adoption: adoption && {
      source: adoption.source,
      baseline: evaluationView(baseline),
      legalNotCovered: required(adoption.legalNotCovered, 'legalNotCovered'),
      coveredNotLegal: required(adoption.coveredNotLegal, 'coveredNotLegal'),
    },
    annulment: annulment && { ...annulment, time: timeText(annulment.time) },
  };
}

export function changeView({ action, preciseAction, time, revision, ...rest }: AuditEntry): ChangeView {
  return { ...rest, action: required(actionOf({ action, preciseAction }), 'action'), time: timeText(time) };
}

export function stationChangeView({ stationId, action, fields, warnings }: StationChange): StationChangeView {
  return {
    stationId,
    fields,
    action: required(actionCodec.decode(action), 'action'),
    warnings: warnings as ChangeWarning[],
  };
}

export function statusView(status: StationStatus): StatusView {
  const { evaluation, determination, difference, parkedReason } = status;
  const { station, etag, validity } = required(status.record, 'record');
  return {
    station: stationFromMessage(station, 'station'),
    etag,
    validity: required(validityCodec.decode(validity), 'validity'),
    state: required(stateCodec.decode(status.state), 'state'),
    parkedReason,
    evaluation: evaluation && evaluationView(evaluation),
    determination: determination && determinationView(determination),
    departure: difference?.departs
      ? {
          lost: required(difference.lost, 'lost'),
          gained: required(difference.gained, 'gained'),
          causes: difference.causes.map(changeView),
        }
      : undefined,
  };
}

export function siteOf({ id, name, country, band, frequencyHz, latitude, longitude }: Station): Site {
  return { id, name, country, band, frequencyHz, latitude, longitude };
}

/** To the metre, which is finer than the map can zoom. */
export function ringView(ring: Ring): number[] {
  return Array.from(ring, Math.round);
}

export function shapeOf(polygons: MultiPolygon): Shape {
  return polygons.map((rings) => rings.map(ringView));
}
