import type { HeightBasis } from '@doseg/act';
import { RADIANS_PER_DEGREE } from '@doseg/grid';
import { TRANSMITTER_RANGE_KM } from '@doseg/p1546';
import type { Elevation } from './elevation';
import type { Transmitter } from './transmitter';
import { transmitterSide } from './transmitter-side';

/** A T01 notice has a value every 10°. */
const NOTICE_AZIMUTHS_DEG = Array.from({ length: 36 }, (_, i) => 10 * i);

/** heff: the antenna's altitude less the mean ground 3–15 km away. */
export interface EffectiveHeight {
  /** From true north. */
  readonly azimuthDeg: number;
  readonly heightM: number;
  readonly basis: HeightBasis;
}

/** From the terrain where that is complete, and else as for h1. `farGroundM` is the ground at the receiver, if it is known. */
export function effectiveHeightTowards(
  elevation: Elevation,
  transmitter: Transmitter,
  azimuthDeg: number,
  farGroundM = NaN,
): EffectiveHeight {
  const { x, y, convergenceDeg, altitudeM } = transmitter;
  const onGrid = (azimuthDeg - convergenceDeg) * RADIANS_PER_DEGREE;
  const ray = { x, y, east: Math.sin(onGrid), south: -Math.cos(onGrid) };
  // An unknown ground adds nothing to the antenna's height.
  const groundM = Number.isNaN(farGroundM) ? altitudeM : farGroundM;
  const side = transmitterSide(elevation, transmitter, ray, { distanceKm: TRANSMITTER_RANGE_KM, azimuthDeg, groundM });
  return { azimuthDeg, heightM: side.h1M, basis: side.h1Basis };
}

export function effectiveHeights(elevation: Elevation, transmitter: Transmitter): EffectiveHeight[] {
  return NOTICE_AZIMUTHS_DEG.map((azimuthDeg) => effectiveHeightTowards(elevation, transmitter, azimuthDeg));
}
