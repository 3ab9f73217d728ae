// h1 and θeff1 from the transmitter's side of a path. Missing terrain is never read as sea level.
import { type HeightBasis, valueAtAzimuth } from '@doseg/act';
import {
  MAX_H1_M,
  type Profile,
  TRANSMITTER_RANGE_KM,
  atanDeg,
  curveHeightM,
  horizonOf,
  meanGroundM,
  meanRangeKm,
} from '@doseg/p1546';
import type { Elevation } from './elevation';
import { sampleProfile } from './profile';
import type { Ray } from './sea';
import { CELLS_PER_KM, type Transmitter } from './transmitter';

export interface TransmitterSide {
  readonly h1M: number;
  readonly h1Basis: HeightBasis;
  /** θeff1. */
  readonly angleDeg: number;
}

/** The far end of a path, as its transmitter sees it. */
export interface Target {
  readonly distanceKm: number;
  readonly azimuthDeg: number;
  readonly groundM: number;
}

export function transmitterSide(
  elevation: Elevation,
  transmitter: Transmitter,
  ray: Ray,
  target: Target,
): TransmitterSide {
  const { altitudeM, station } = transmitter;
  if (Number.isNaN(altitudeM)) return sideWithoutTerrain(transmitter, target);

  const { fromKm, toKm } = meanRangeKm(target.distanceKm);
  const profile = sampleProfile(elevation, ray, lastSample(toKm));
  const complete = isComplete(profile);
  const meanM = complete ? meanGroundM(profile, fromKm, toKm) : meanOfWhatExistsM(profile, fromKm, toKm);
  const { h1M, h1Basis } =
    complete || (station.effectiveHeightsM.length === 0 && !Number.isNaN(meanM))
      ? ({ h1M: Math.min(altitudeM - meanM, MAX_H1_M), h1Basis: complete ? 'terrain' : 'partial-terrain' } as const)
      : sideWithoutTerrain(transmitter, target);
  const horizon = horizonOf(profile, altitudeM, Math.max(toKm, 1 / CELLS_PER_KM));
  return { h1M, h1Basis, angleDeg: horizon?.angleDeg ?? assumedAngleDeg(h1M) };
}

/** The notified heights, else the greater of the antenna's height and its altitude above the cell. */
export function sideWithoutTerrain({ station, altitudeM }: Transmitter, target: Target): TransmitterSide {
  const { effectiveHeightsM, antennaHeightM } = station;
  if (effectiveHeightsM.length > 0) {
    const effectiveM = valueAtAzimuth(effectiveHeightsM, target.azimuthDeg);
    const h1M = curveHeightM({ effectiveM, antennaM: antennaHeightM }, target.distanceKm);
    return { h1M, h1Basis: 'notified-heights', angleDeg: assumedAngleDeg(h1M) };
  }
  const aboveCellM = Number.isNaN(altitudeM) ? 0 : altitudeM - target.groundM;
  const h1M = Math.min(Math.max(antennaHeightM, aboveCellM), MAX_H1_M);
  return { h1M, h1Basis: 'antenna-height', angleDeg: assumedAngleDeg(h1M) };
}

/** The first sample at or beyond the end of the range. */
function lastSample(toKm: number): number {
  return Math.min(Math.max(1, Math.ceil(toKm * CELLS_PER_KM)), TRANSMITTER_RANGE_KM * CELLS_PER_KM);
}

function isComplete({ groundM }: Profile): boolean {
  for (let i = 0; i < groundM.length; i++) if (Number.isNaN(groundM[i])) return false;
  return true;
}

function meanOfWhatExistsM({ distancesKm, groundM }: Profile, fromKm: number, toKm: number): number {
  let sumM = 0;
  let count = 0;
  for (let i = 0; i < distancesKm.length; i++) {
    if (distancesKm[i] < fromKm || distancesKm[i] > toKm || Number.isNaN(groundM[i])) continue;
    sumM += groundM[i];
    count++;
  }
  return sumM / count;
}

/** An obstacle as high as the mean terrain, 9 km away: P.1546-6 Annex 5 §4.3 b. */
function assumedAngleDeg(h1M: number): number {
  return atanDeg(-h1M / 9000);
}
