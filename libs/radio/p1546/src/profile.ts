// What P.1546-6 Annex 5 reads from a terrain profile. Angles are on a flat Earth.
import { atanDeg } from './formulas';

/** How far the terrain counts from the transmitter (§3) and from the receiver (§11). */
export const TRANSMITTER_RANGE_KM = 15;
export const RECEIVER_RANGE_KM = 16;

/** The ground at rising distances from one end of a path. NaN is missing. */
export interface Profile {
  readonly distancesKm: ArrayLike<number>;
  readonly groundM: ArrayLike<number>;
}

/** The mean of the straight lines through a profile's points, between two distances. NaN if a point that it needs is missing. */
export function meanGroundM({ distancesKm, groundM }: Profile, fromKm: number, toKm: number): number {
  if (toKm <= fromKm) return groundM[0];
  let areaKmM = 0;
  for (let i = 1; i < distancesKm.length && distancesKm[i - 1] < toKm; i++) {
    const startKm = Math.max(distancesKm[i - 1], fromKm);
    const endKm = Math.min(distancesKm[i], toKm);
    if (endKm <= startKm) continue;
    const middle = ((startKm + endKm) / 2 - distancesKm[i - 1]) / (distancesKm[i] - distancesKm[i - 1]);
    areaKmM += (endKm - startKm) * (groundM[i - 1] + (groundM[i] - groundM[i - 1]) * middle);
  }
  return areaKmM / (toKm - fromKm);
}

/** Where the mean terrain for h1 starts: at 0.2 d, which is 3 km from 15 km on (§3.1.2, §3.2). */
export function meanRangeKm(distanceKm: number): { fromKm: number; toKm: number } {
  const toKm = Math.min(distanceKm, TRANSMITTER_RANGE_KM);
  return { fromKm: toKm / 5, toKm };
}

export interface Horizon {
  readonly angleDeg: number;
  readonly distanceKm: number;
}

/** The greatest elevation from an antenna over the profile's start to a later point within a range. Missing points are skipped. */
export function horizonOf({ distancesKm, groundM }: Profile, altitudeM: number, rangeKm: number): Horizon | undefined {
  let steepest = -Infinity;
  let distanceKm = 0;
  for (let i = 1; i < distancesKm.length && distancesKm[i] <= rangeKm; i++) {
    const slope = (groundM[i] - altitudeM) / (1000 * distancesKm[i]);
    if (slope > steepest) {
      steepest = slope;
      distanceKm = distancesKm[i];
    }
  }
  return distanceKm === 0 ? undefined : { angleDeg: atanDeg(steepest), distanceKm };
}
