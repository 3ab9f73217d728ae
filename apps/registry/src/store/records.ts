// These are stored as JSON and never rewritten: a later release may add an optional field, and nothing else.
import type { Method, Station } from '@doseg/act';
import type { Grid } from '@doseg/grid';

/** An instant in ISO 8601, in UTC. */
export type Time = string;

export type Validity = 'in-force' | 'upcoming' | 'expired' | 'revoked';
export type EvaluationState = 'current' | 'pending' | 'parked' | 'exempt';
export type Action =
  | 'created'
  | 'updated'
  | 'revoked'
  | 'reinstated'
  | 'started'
  | 'expired'
  | 'determined'
  | 'adopted'
  | 'annulled'
  | 'basis-changed'
  | 'retried';

export interface StationRecord {
  readonly station: Station;
  readonly revision: number;
  readonly etag: string;
  readonly validity: Validity;
}

export interface FieldChange {
  readonly field: string;
  readonly before: string;
  readonly after: string;
}

export interface AuditEntry {
  readonly sequence: number;
  /** The sequence of the first entry of its write. Release 0.1.0 did not record it. */
  readonly write?: number;
  readonly time: Time;
  readonly actor: string;
  readonly action: Action;
  readonly reason: string;
  /** Empty for a change of the basis. */
  readonly stationId: string;
  readonly revision: number;
  readonly fields: FieldChange[];
  /** The sequence of the entry that this one takes back. */
  readonly undoes?: number;
}

/** The rows that a link can cover: the audit entry, what it made, and the evaluation that a determination rests on. */
export type Part = 'entry' | 'revision' | 'basis' | 'determination' | 'evaluation' | 'adoption' | 'annulment';

/** An audit entry's place in the chain of hashes. */
export interface Link {
  readonly sequence: number;
  readonly stationId: string;
  readonly determinationId: number | null;
  /** Whether it was made when the register was upgraded, and not with its entry. */
  readonly sealed: boolean;
  /** The hash of each row. */
  readonly parts: Readonly<Partial<Record<Part, string>>>;
  /** Of all the above, and of the link before. */
  readonly hash: string;
}

/** What a write set in motion. */
export interface Receipt {
  readonly sequence: number;
  readonly affected: number;
}

/** What every evaluation rests on, besides the stations. */
export interface Basis {
  readonly datasetId: string;
  readonly method: Method;
  readonly calculationRevision: number;
}

export interface Extent {
  readonly areaKm2: number;
  readonly population?: number;
}

export interface EvaluationRecord extends Extent {
  readonly id: number;
  readonly stationId: string;
  readonly time: Time;
  readonly inputsHash: string;
  readonly verdictsHash: string;
  readonly version: string;
}

/** The hashes of an evaluation's bulky parts. `lost` and `gained` are empty when there was no determination. */
export type Artifacts = Readonly<
  Record<'verdicts' | 'limiters' | 'contour' | 'generalised' | 'lost' | 'gained', string>
>;

export interface EvaluationDetail {
  readonly evaluation: EvaluationRecord;
  readonly summaryJson: string;
  readonly grid: Grid;
  readonly artifacts: Artifacts;
}

export interface Determination {
  readonly id: number;
  /** For an adopted area, the figures of its own cells, with the id 0 and the hash of its polygons as its inputs. */
  readonly evaluation: EvaluationRecord;
  readonly decisionNumber: string;
  readonly legalBasis: string;
  readonly actor: string;
  readonly time: Time;
  readonly adoption?: Adoption;
  /** Stored apart, since it comes later. */
  readonly annulment?: Annulment;
}

/** Polygons from elsewhere, held against the evaluation that was current when they were adopted. */
export interface Adoption {
  readonly source: string;
  readonly baseline: EvaluationRecord;
  readonly legalNotCovered: Extent;
  readonly coveredNotLegal: Extent;
}

export interface Annulment {
  readonly actor: string;
  readonly time: Time;
  readonly reason: string;
}

export interface Difference {
  readonly determinationId: number;
  readonly departs: boolean;
  readonly lost: Extent;
  readonly gained: Extent;
  /** Newest first. */
  readonly causes: readonly AuditEntry[];
}

export interface SubmissionAnswer {
  readonly submitter: string;
  readonly idempotencyKey: string;
  readonly accepted: boolean;
  readonly code: string;
  readonly faults: string[];
}

/** Each kind is the end of the event's subject. */
export type EventBody =
  | { readonly kind: 'station.changed'; readonly change: AuditEntry; readonly record: StationRecord }
  | { readonly kind: 'basis.changed' | 'job.retried'; readonly change: AuditEntry }
  | { readonly kind: 'evaluation.recorded'; readonly evaluation: EvaluationRecord }
  | { readonly kind: 'evaluation.confirmed'; readonly evaluationId: number }
  | { readonly kind: 'departure.raised'; readonly evaluation: EvaluationRecord; readonly difference: Difference }
  | { readonly kind: 'departure.ended' }
  | { readonly kind: 'area.determined'; readonly determination: Determination }
  | { readonly kind: 'area.annulled'; readonly annulled: Determination; readonly standing?: Determination }
  | { readonly kind: 'job.parked'; readonly reason: string }
  | { readonly kind: 'submission.answered'; readonly answer: SubmissionAnswer };
