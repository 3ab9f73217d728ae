import type { PlaceVerdict } from './explanation';

/** Where a section's constants come from: the sea layer, the conductivity map, or the choice for land without a map. */
export type GroundBasis = 'sea' | 'map' | 'assumed';

interface PathSection {
  readonly lengthKm: number;
  readonly conductivityMsPerM: number;
  readonly permittivity: number;
  readonly basis: GroundBasis;
}

/** medium_wave.proto describes each field of this and the next two. */
export interface GroundWaveExplanation {
  readonly fieldDbuvm: number;
  readonly distanceKm: number;
  readonly azimuthDeg: number;
  readonly geodesic: boolean;
  readonly patternLossDb: number;
  readonly losslessDbuvm: number;
  readonly forwardDbuvm: number;
  readonly reverseDbuvm: number;
  readonly sectionCount: number;
  readonly sections: readonly PathSection[];
}

export interface SkyWaveExplanation {
  readonly fieldDbuvm: number;
  readonly distanceKm: number;
  readonly azimuthDeg: number;
  readonly patternLossDb: number;
  readonly reflectionHeightKm: number;
  readonly slantDistanceKm: number;
  readonly verticalPatternDb: number;
  readonly geomagneticLatitudeDeg: number;
}

export interface MfFieldExplanation {
  readonly fieldDbuvm: number;
  readonly emrpKw: number;
  readonly groundWave?: GroundWaveExplanation;
  readonly skyWave?: SkyWaveExplanation;
}

interface MfInterfererExplanation {
  readonly id: string;
  readonly name: string;
  readonly spacingKhz: number;
  readonly relation: 'co-channel' | 'synchronised' | 'adjacent-channel';
  readonly protectionRatioDb: number;
  /** Its field plus the protection ratio. */
  readonly nuisanceDbuvm: number;
  /** Its part of the square of the usable field, from 0 to 1. */
  readonly share: number;
  readonly field: MfFieldExplanation;
}

export interface MfExplanation extends PlaceVerdict {
  readonly band: 'mf';
  readonly period: 'day' | 'night';
  readonly usableDbuvm: number;
  /** The minimum field's part of the square of the usable field. With the interferers' shares it adds up to 1. */
  readonly minimumShare: number;
  readonly wanted: MfFieldExplanation;
  /** The one with the largest share first. */
  readonly interferers: readonly MfInterfererExplanation[];
}
