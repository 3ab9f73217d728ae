import type { Band, Station, StudyOption, TestPoint } from '@doseg/act';
import type { Grid } from '@doseg/grid';
import type { TraceHeaders } from '@doseg/telemetry';
import { type ColumnType, type Kysely, sql } from 'kysely';
import type * as records from '../records';

/** Read as a value, and written as its JSON text. */
type Json<Value> = ColumnType<Value, string | Extract<Value, null>, string>;

/** The one row of `register`. */
export interface Head {
  /** The date in Slovenia by which validities were last set. */
  today: string;
  basisId: number | null;
  lastSequence: number;
  lastCursor: number;
  lastEvaluationId: number;
  lastDeterminationId: number;
}

export interface Tables {
  register: Head;
  outbox: { publishedCursor: number };
  audit: { sequence: number; stationId: string; technical: boolean; entry: Json<records.AuditEntry> };
  links: Omit<records.Link, 'parts'> & { parts: Json<records.Link['parts']> };
  revisions: {
    id: number;
    stationId: string;
    revision: number;
    etag: string;
    revoked: boolean;
    technicalHash: string;
    station: Json<Station>;
  };
  bases: { id: number; hash: string; basis: Json<records.Basis> };
  artifacts: { hash: string; deflated: Buffer };
  evaluations: {
    id: number;
    stationId: string;
    basisId: number;
    revisionIds: number[];
    inputsKey: string;
    limitingIds: readonly string[];
    record: Json<records.EvaluationRecord>;
    grid: Json<Grid>;
    artifacts: Json<records.Artifacts>;
    difference: Json<records.Difference | null>;
    summaryJson: string;
  };
  determinations: {
    id: number;
    stationId: string;
    sequence: number;
    evaluationId: number;
    revisionIds: number[];
    record: Json<records.Determination>;
  };
  adoptions: {
    determinationId: number;
    stationId: string;
    sequence: number;
    grid: Json<Grid>;
    artifacts: Json<records.Artifacts>;
    summaryJson: string;
  };
  annulments: { determinationId: number; stationId: string; sequence: number; record: Json<records.Annulment> };
  stations: {
    id: string;
    revisionId: number;
    band: Band;
    frequencyHz: number;
    country: string;
    searchText: string;
    validFrom: string | null;
    validUntil: string | null;
    validity: records.Validity;
    state: records.EvaluationState;
    staleTime: ColumnType<Date | null, never, records.Time | null>;
    staleSequence: number | null;
    job: 'due' | 'queued' | 'running' | null;
    jobId: string | null;
    jobTrace: Json<TraceHeaders | null>;
    parkedReason: string | null;
    evaluationId: number | null;
    determinationId: number | null;
    departureKey: string | null;
  };
  events: {
    cursor: number;
    id: string;
    time: ColumnType<Date, records.Time, never>;
    stationId: string;
    body: Json<records.EventBody>;
    trace: Json<TraceHeaders>;
  };
  answers: { actor: string; key: string; requestHash: string; answer: Json<unknown> };
  studies: {
    id: string;
    name: string;
    nameKey: string;
    note: string;
    etag: string;
    actor: string;
    time: ColumnType<Date, records.Time, records.Time>;
    optionCount: number;
    stationCount: number;
    options: Json<StudyOption[]>;
    testPoints: Json<TestPoint[]>;
  };
}

export type Db = Kysely<Tables>;

/** Keeps a statement below PostgreSQL's limit on parameters. */
export const ROWS_PER_STATEMENT = 1000;

/** Returned by a statement, it lets the transaction commit without waiting for the disk. Only for what a crash may undo. */
export const WITHOUT_FLUSH = sql`set_config('synchronous_commit', 'off', true)`.as('unflushed');
