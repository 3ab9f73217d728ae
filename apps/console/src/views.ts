// What the server sends to the browser application. The two ship together, so this is no public interface.
import type { ChangeWarning, Explanation, InterfererLoss, MunicipalityShare, Station, Warning } from '@doseg/act';
import type { FaultCode } from '@doseg/fault';
import type { Grid, GridPoint } from '@doseg/grid';
import type { AdoptionView, AnnulmentView } from './legal-area-views';

/** Base64 of a zlib stream, with one value a cell. */
export type Packed = string;

/** Polygons of rings; a ring is D96/TM eastings and northings in turn. */
export type Shape = number[][][];

export interface FaultView {
  readonly code: FaultCode;
  readonly message: string;
}

export interface SessionView {
  readonly signIn: 'not-needed' | 'needed' | 'done' | 'not-set-up';
  readonly name?: string;
  readonly may: Readonly<Record<'read' | 'edit' | 'determine', boolean>>;
  readonly background?: { readonly capabilitiesUrl: string; readonly layer: string };
}

export interface BackupView {
  readonly time: string;
  readonly sizeBytes: number;
  readonly sha256: string;
  readonly stations: number;
  readonly determinations: number;
  readonly datasets: number;
  readonly missingDatasets: readonly { readonly id: string; readonly reason: string }[];
}

export interface DatasetView {
  readonly id: string;
  readonly grid: Grid;
  readonly synthetic: boolean;
  readonly border: number[][];
  readonly municipalities: number[][];
  /** The most important first. */
  readonly places: readonly (GridPoint & { readonly name: string })[];
  readonly builtInPlaces: boolean;
}

export interface Extent {
  readonly areaKm2: number;
  readonly population?: number;
}

export interface EvaluationView extends Extent {
  readonly id: number;
  readonly time: string;
}

export interface DeterminationView {
  readonly id: number;
  readonly evaluation: EvaluationView;
  readonly decisionNumber: string;
  readonly legalBasis: string;
  /** Present when its polygons came from elsewhere: Doseg did not compute them. */
  readonly adoption?: AdoptionView;
  readonly annulment?: AnnulmentView;
  readonly actor: string;
  readonly time: string;
}

export interface ChangeView {
  readonly sequence: number;
  readonly time: string;
  readonly actor: string;
  readonly action: string;
  readonly reason: string;
  readonly stationId: string;
  readonly fields: readonly { readonly field: string; readonly before: string; readonly after: string }[];
  readonly undoes?: number;
}

/** What a write does to one station. */
export interface StationChangeView extends Pick<ChangeView, 'stationId' | 'action' | 'fields'> {
  readonly warnings: readonly Pick<ChangeWarning, 'code' | 'field'>[];
}

export interface UndoView {
  readonly changes: readonly StationChangeView[];
}

export interface StatusView {
  readonly station: Station;
  readonly etag: string;
  readonly validity: 'in-force' | 'upcoming' | 'expired' | 'revoked';
  readonly state: 'current' | 'pending' | 'parked' | 'exempt';
  readonly parkedReason: string;
  readonly evaluation?: EvaluationView;
  readonly determination?: DeterminationView;
  readonly departure?: { readonly lost: Extent; readonly gained: Extent; readonly causes: readonly ChangeView[] };
}

export interface Listing<Item> {
  readonly items: readonly Item[];
  readonly more: boolean;
}

export type Site = Pick<Station, 'id' | 'name' | 'country' | 'band' | 'frequencyHz' | 'latitude' | 'longitude'>;

export interface StationListView extends Listing<StatusView> {
  /** Of every match, also those past the limit. */
  readonly sites: readonly Site[];
}

export interface HistoryView {
  readonly changes: Listing<ChangeView>;
  readonly evaluations: Listing<EvaluationView>;
  readonly determinations: Listing<DeterminationView>;
}

/** A coverage area, stored or proposed. */
export interface AreaView {
  readonly summary: {
    readonly areaKm2: number;
    readonly interferedKm2: number;
    readonly minimumDbuvm: number;
    readonly population: number | null;
    readonly municipalities: readonly MunicipalityShare[];
    readonly interferers: readonly (InterfererLoss & { readonly name: string })[];
    readonly warnings: readonly Warning[];
    readonly parameters: Station;
    /** Polygons from elsewhere have no verdicts, and so no interferers. */
    readonly adopted?: true;
  };
  readonly grid: Grid;
  readonly verdicts: Packed;
}

export interface StoredAreaView extends AreaView {
  readonly evaluation: EvaluationView;
  readonly determination?: DeterminationView;
  /** 16 bits a cell: the limiting interferer's place in the summary, from 1. */
  readonly limiters: Packed;
  readonly interferers: readonly Site[];
  /** Hashes of shapes. */
  readonly change?: { readonly lost: string; readonly gained: string };
  /** The same for an adopted area: what is legal but not covered, and covered but not legal. */
  readonly comparison?: StoredAreaView['change'];
}

export interface FieldView {
  readonly grid: Grid;
  /** Whole dB(µV/m), rounded down; 0 where the minimum is not reached. */
  readonly levels: Packed;
}

export interface ProfileView {
  readonly lengthM: number;
  /** Every 100 m from the transmitter, and last at the place. Null where terrain is missing. */
  readonly groundM: readonly (number | null)[];
}

export interface ReasonView {
  readonly explanation: Explanation;
  readonly station: Station;
  readonly receiverHeightM: number;
  readonly profile?: ProfileView;
}

export interface Counts {
  readonly stations: number;
  readonly current: number;
  readonly pending: number;
  readonly parked: number;
  readonly departed: number;
  readonly undetermined: number;
}

export type News =
  | { readonly kind: 'heartbeat' }
  | { readonly kind: 'counts'; readonly counts: Counts }
  | { readonly kind: 'job'; readonly stationId: string; readonly share: number }
  | { readonly kind: 'event'; readonly topic: 'station' | 'basis' | 'evaluation' };

/** A line of a long calculation's answer. */
export type JobLine<Result> = { readonly progress: number } | { readonly result: Result };

export interface VerificationView {
  readonly verified: boolean;
  /** Whether the calculation gave the same, whatever the record's faults. */
  readonly reproduced: boolean;
  /** Whether the calculation has been revised since the record was made. */
  readonly revised: boolean;
  readonly record: {
    readonly sealedSequence: number;
    readonly keptSequence?: number;
    readonly faults: readonly { readonly message: string }[];
  };
  readonly warnings: readonly Warning[];
}

export interface ImportView {
  readonly faults: readonly { readonly row?: number; readonly column?: string; readonly message: string }[];
  readonly notes: readonly string[];
  /** Absent when there are faults. */
  readonly result?: Readonly<Record<'created' | 'updated' | 'reinstated' | 'revoked' | 'unchanged', number>>;
  readonly changes?: readonly StationChangeView[];
}
