// What the server sends to the what-if pages.
import type { Station, StudyOption, StudyStation, TestPoint, Warning } from '@doseg/act';
import type { Position } from '@doseg/grid';
import type { AreaView, Extent, Shape } from '../views';

/** Some cells, measured and outlined. */
export interface Patch extends Extent {
  readonly shape: Shape;
}

export interface ProposedView {
  readonly area: AreaView;
  /** Against the station that it replaces. */
  readonly change?: { readonly lost: Patch; readonly gained: Patch };
  /** Against that station's legal area: Article 70(3) of ZEKom-2. */
  readonly legal?: {
    readonly decisionNumber: string;
    readonly area: Shape;
    readonly outside: Patch;
    readonly givenUp: Patch;
    readonly outsideInBaseline?: Extent;
  };
}

export interface AffectedView {
  readonly id: string;
  readonly name: string;
  readonly holder: string;
  readonly frequencyHz: number;
  readonly lost: Patch;
  readonly gained: Patch;
  /** Present when it has a legal area. */
  readonly legalLost?: Patch;
}

export interface UsableField {
  readonly name: string;
  readonly beforeDbuvm?: number;
  readonly afterDbuvm?: number;
  readonly acceptable: boolean;
  /** Absent when no cut would do. */
  readonly reductionDb?: number;
}

export interface CoordinatedPlaceView extends UsableField {
  readonly testPoint: boolean;
  readonly position?: Position;
  readonly distanceKm: number;
  readonly azimuthDeg: number;
  readonly referenceDbuvm?: number;
  readonly referenceBasis: string;
}

export interface CoordinatedView extends UsableField {
  readonly stationId: string;
  readonly country: string;
  readonly frequencyHz: number;
  /** Its site first. */
  readonly places: readonly CoordinatedPlaceView[];
}

export interface CoordinationView {
  readonly stationId: string;
  readonly consult: readonly { readonly country: string; readonly distanceKm: number; readonly limitKm: number }[];
  /** Those that would not normally accept come first. */
  readonly stations: readonly CoordinatedView[];
  readonly aeronauticalCountries: readonly string[];
}

interface ProgrammeChangeView extends Partial<Record<'covered' | 'lost' | 'gained', Extent>> {
  readonly programme: string;
}

export interface WhatIfView {
  /** A foreign station only interferes, and is not among them. */
  readonly proposed: readonly ProposedView[];
  readonly affected: readonly AffectedView[];
  readonly coordination: readonly CoordinationView[];
  readonly programmes: readonly ProgrammeChangeView[];
  readonly lost: Extent;
  readonly legalLost: Extent;
  /** The register's latest audit entry when it was read. */
  readonly sequence: number;
  readonly warnings: readonly Warning[];
}

export interface CandidateView {
  readonly frequencyHz: number;
  readonly covered: Extent;
  readonly lost: Extent;
  readonly exact: boolean;
  /** Absent for medium wave. */
  readonly acceptableAbroad?: boolean;
  readonly objections: readonly { readonly stationId: string; readonly name: string; readonly country: string }[];
}

export interface ScanView {
  /** Best first. */
  readonly candidates: readonly CandidateView[];
  readonly byPopulation: boolean;
  readonly warnings: readonly Warning[];
}

export interface FittedAzimuthView {
  readonly azimuthDeg: number;
  readonly requestedDbw: number;
  readonly fittedDbw: number;
  readonly limit: 'request' | 'protected-cell' | 'coordination' | 'deepest-null';
  readonly binding?: { readonly stationId: string; readonly name: string };
}

export interface FitView {
  readonly station: Station;
  readonly azimuths: readonly FittedAzimuthView[];
  readonly covered?: Extent;
  readonly coveredAsRequested?: Extent;
  readonly nothingUseful: boolean;
  readonly warnings: readonly Warning[];
}

export type PatternFileView =
  | {
      readonly pattern: { readonly attenuationDb: readonly number[]; readonly powerKw?: number };
      readonly scale: string;
    }
  | { readonly doubt: { readonly cause: string; readonly choices: readonly string[] } };

export interface ProposalFileView {
  readonly stations: readonly StudyStation[];
  readonly notes: readonly string[];
}

export interface TestPointFileView {
  readonly points: readonly TestPoint[];
  readonly notes: readonly string[];
}

export interface StudySummaryView {
  readonly id: string;
  readonly name: string;
  readonly note: string;
  readonly etag: string;
  readonly actor: string;
  readonly time: string;
  readonly optionCount: number;
  readonly stationCount: number;
}

export interface StudyView {
  readonly summary: StudySummaryView;
  readonly options: readonly StudyOption[];
  readonly testPoints: readonly TestPoint[];
}
