// The JSON of the register's commands. docs/planners/licence-changes.md describes it; a field that has no value is null.
import { stationFromMessage } from '@doseg/api';
import { actionOf, stateCodec, validityCodec } from '@doseg/evaluation';
import { required } from '@doseg/fault';
import type * as records from '@doseg/proto/registry/v1/records';
import { type StationJson, stationJson } from '@doseg/station-files';

export interface ExtentJson {
  readonly areaKm2: number;
  readonly population: number | null;
}

export interface EvaluationJson extends ExtentJson {
  readonly id: number;
  readonly time: string;
  readonly inputsHash: string;
  readonly verdictsHash: string;
  readonly version: string;
}

export interface DeterminationJson extends EvaluationJson {
  readonly station: string;
  readonly decision: string;
  readonly basis: string;
  readonly actor: string;
  /** Null for an adopted area, which is no evaluation. */
  readonly evaluationId: number | null;
  readonly adopted: boolean;
  /** These four are null unless it is adopted. */
  readonly source: string | null;
  readonly baseline: EvaluationJson | null;
  readonly legalNotCovered: ExtentJson | null;
  readonly coveredNotLegal: ExtentJson | null;
  readonly annulled: boolean;
  readonly annulment: Record<'actor' | 'time' | 'reason', string> | null;
}

export interface AuditJson extends Pick<records.AuditEntry, 'sequence' | 'actor' | 'reason' | 'fields'> {
  readonly time: string;
  readonly action: string;
  readonly station: string | null;
  readonly revision: number | null;
  readonly undoes: number | null;
}

export interface DifferenceJson {
  readonly departs: boolean;
  readonly lost: ExtentJson;
  readonly gained: ExtentJson;
  readonly causes: AuditJson[];
}

export type RecordJson = StationJson & { readonly revision: number; readonly etag: string; readonly validity: string };

export interface StatusJson {
  readonly station: string;
  readonly name: string;
  readonly state: string;
  readonly parkedReason: string | null;
  /** Null for a station that is not evaluated. Before its first evaluation, all but `current` is null. */
  readonly evaluation:
    ({ [Field in keyof EvaluationJson]: EvaluationJson[Field] | null } & { current: boolean }) | null;
  readonly determination: DeterminationJson | null;
  readonly difference: DifferenceJson | null;
  readonly parameters: RecordJson;
}

const NOT_YET = {
  id: null,
  areaKm2: null,
  population: null,
  time: null,
  inputsHash: null,
  verdictsHash: null,
  version: null,
};

export function timeJson(time: Date | undefined): string {
  return required(time, 'time').toISOString();
}

export function extentJson(extent: records.Extent | undefined): ExtentJson {
  const { areaKm2, population = null } = required(extent, 'extent');
  return { areaKm2, population };
}

export function evaluationJson(evaluation: records.Evaluation | undefined): EvaluationJson {
  const { id, time, inputsHash, verdictsHash, version } = required(evaluation, 'evaluation');
  return { id, ...extentJson(evaluation), time: timeJson(time), inputsHash, verdictsHash, version };
}

export function determinationJson(determination: records.Determination | undefined): DeterminationJson {
  const { id, evaluation, decisionNumber, legalBasis, actor, time, ...rest } = required(determination, 'determination');
  const { adopted, baseline, adoption, annulment } = rest;
  const { id: evaluationId, stationId: station } = required(evaluation, 'evaluation');
  return {
    ...evaluationJson(evaluation),
    ...{ id, time: timeJson(time), station, decision: decisionNumber, basis: legalBasis, actor },
    evaluationId: adopted ? null : evaluationId,
    adopted,
    source: adoption?.source ?? null,
    baseline: baseline ? evaluationJson(baseline) : null,
    legalNotCovered: adoption ? extentJson(adoption.legalNotCovered) : null,
    coveredNotLegal: adoption ? extentJson(adoption.coveredNotLegal) : null,
    annulled: annulment !== undefined,
    annulment: annulment ? { ...annulment, time: timeJson(annulment.time) } : null,
  };
}

export function auditJson(entry: records.AuditEntry | undefined): AuditJson {
  const {
    sequence,
    time,
    actor,
    action,
    preciseAction,
    reason,
    stationId,
    revision,
    fields,
    undoes = null,
  } = required(entry, 'change');
  return {
    ...{ sequence, time: timeJson(time), actor, action: actionOf({ action, preciseAction }) ?? 'unknown' },
    ...{ station: stationId || null, revision: revision || null, reason, fields, undoes },
  };
}

export function differenceJson(difference: records.Difference | undefined): DifferenceJson {
  const { departs, lost, gained, causes } = required(difference, 'difference');
  return { departs, lost: extentJson(lost), gained: extentJson(gained), causes: causes.map(auditJson) };
}

export function recordJson(record: records.StationRecord | undefined): RecordJson {
  const { station, revision, etag, validity } = required(record, 'record');
  const standing = { revision, etag, validity: validityCodec.decode(validity) ?? 'unknown' };
  return { ...stationJson(stationFromMessage(station, 'record.station')), ...standing };
}

export function headJson(head: records.ChainHead | undefined): { head: string | null; headSequence: number | null } {
  return { head: head?.hash ?? null, headSequence: head?.sequence ?? null };
}

export function statusJson(status: records.StationStatus): StatusJson {
  const { record, current, evaluation, determination, difference, parkedReason } = status;
  const parameters = recordJson(record);
  const state = stateCodec.decode(status.state) ?? 'unknown';
  return {
    ...{ station: parameters.id, name: parameters.name, state, parkedReason: parkedReason || null },
    evaluation: state === 'exempt' ? null : { ...(evaluation ? evaluationJson(evaluation) : NOT_YET), current },
    determination: determination ? determinationJson(determination) : null,
    difference: difference ? differenceJson(difference) : null,
    parameters,
  };
}

/** A station's parameters first, so that a list of these reads back as a register. */
export function flatStatus({ station, name, parameters, ...status }: StatusJson): object {
  return { ...parameters, ...status };
}
