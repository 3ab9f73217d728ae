import type { GridPoint, Position } from '@doseg/grid';
import type { Sight } from './line-of-sight';
import type { MfExplanation } from './mf-explanation';
import { Verdict } from './verdict';
import type { Warning } from './warning';

/** The verdict at one cell, in either band. */
export interface PlaceVerdict {
  /** The wanted station's id. */
  readonly station: string;
  /** The centre of the cell. */
  readonly place: Position & GridPoint;
  readonly verdict: 'weak' | 'interfered' | 'covered';
  readonly covered: boolean;
  readonly wantedDbuvm: number;
  readonly minimumDbuvm: number;
  /** The wanted field less what it must reach. */
  readonly marginDb: number;
  readonly warnings: readonly Warning[];
}

export function verdictInWords(verdict: Verdict): Pick<PlaceVerdict, 'verdict' | 'covered'> {
  if (verdict === Verdict.Covered) return { verdict: 'covered', covered: true };
  return { verdict: verdict === Verdict.Interfered ? 'interfered' : 'weak', covered: false };
}

/** Where the transmitting antenna's height for the curves comes from, best first. */
export type HeightBasis = 'terrain' | 'notified-heights' | 'partial-terrain' | 'antenna-height';

export interface FieldStep {
  readonly name: string;
  readonly changeDb: number;
  /** After this step. */
  readonly fieldDbuvm: number;
}

/** How one FM field comes about. propagation.proto describes each field. */
export interface FieldExplanation {
  readonly fieldDbuvm: number;
  readonly distanceKm: number;
  readonly seaKm: number;
  readonly azimuthDeg: number;
  readonly transmitterGroundM?: number;
  readonly h1M: number;
  readonly h1Basis: HeightBasis;
  readonly transmitterAngleDeg: number;
  readonly clearanceAngleDeg: number;
  readonly obstacleKm: number;
  readonly steps: readonly FieldStep[];
}

export interface FmInterfererExplanation {
  readonly id: string;
  readonly name: string;
  readonly spacingKhz: number;
  readonly protectionRatioDb: number;
  readonly timePercent: number;
  /** Its field plus the protection ratio. */
  readonly nuisanceDbuvm: number;
  readonly marginDb: number;
  readonly field: FieldExplanation;
}

export interface FmExplanation extends PlaceVerdict, Sight {
  readonly band: 'fm';
  readonly groundM: number;
  readonly wanted: FieldExplanation;
  /** The one with the least margin first. */
  readonly interferers: readonly FmInterfererExplanation[];
}

export type Explanation = FmExplanation | MfExplanation;
