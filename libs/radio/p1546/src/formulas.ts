// The formulas that several sections of ITU-R P.1546-6 Annex 5 share.
import { RADIANS_PER_DEGREE } from '@doseg/grid';

export const MAX_DISTANCE_KM = 1000;
export const MAX_H1_M = 3000;

export function atanDeg(ratio: number): number {
  return Math.atan(ratio) / RADIANS_PER_DEGREE;
}

/** J(ν): eq. (12a–b). */
export function knifeEdgeLossDb(nu: number): number {
  if (nu <= -0.7806) return 0;
  return 6.9 + 20 * Math.log10(Math.sqrt((nu - 0.1) * (nu - 0.1) + 1) + nu - 0.1);
}

/** Free space, for 1 kW e.r.p.: §2, eq. (2). */
export function freeSpaceDbuvm(distanceKm: number): number {
  return 106.9 - 20 * Math.log10(distanceKm);
}

/** What a path over sea may add to free space: §2, eq. (3). */
export function seaEnhancementDb(distanceKm: number, timePercent: number): number {
  return 2.38 * (1 - Math.exp(-distanceKm / 8.94)) * Math.log10(50 / timePercent);
}

/** The distance between the antennas, one `riseM` above the other: §14. At least a metre, so that every field is finite. */
export function slopeDistanceKm(distanceKm: number, riseM: number): number {
  return Math.max(0.001, Math.sqrt(distanceKm * distanceKm + 1e-6 * riseM * riseM));
}

/** Emax, which no field exceeds: §2, with the slope correction of §14. */
export function maximumDbuvm(distanceKm: number, riseM: number, seaShare: number, timePercent: number): number {
  const overSeaDb = seaShare > 0 ? seaShare * seaEnhancementDb(distanceKm, timePercent) : 0;
  return freeSpaceDbuvm(slopeDistanceKm(distanceKm, riseM)) + overSeaDb;
}

/** D06, the path length that just clears 0.6 of the first Fresnel zone over a smooth Earth: §18. */
export function fresnelClearanceKm(frequencyMhz: number, h1M: number, h2M: number): number {
  const heightM = Math.max(0, h1M);
  const byFrequencyKm = 3.89e-5 * frequencyMhz * heightM * h2M;
  const horizonKm = 4.1 * (Math.sqrt(heightM) + Math.sqrt(h2M));
  return Math.max(0.001, (byFrequencyKm * horizonKm) / (byFrequencyKm + horizonKm));
}

/** Qi, the inverse complementary cumulative normal distribution, as §16 approximates it. */
export function inverseNormalTail(share: number): number {
  if (share > 0.5) return -inverseNormalTail(1 - share);
  const t = Math.sqrt(-2 * Math.log(share));
  return t - ((0.010328 * t + 0.802853) * t + 2.515517) / (((0.001308 * t + 0.189269) * t + 1.432788) * t + 1);
}

/** Linear in log x through two points, and beyond them. */
export function logInterpolate(x: number, x1: number, y1: number, x2: number, y2: number): number {
  return y1 + ((y2 - y1) * Math.log(x / x1)) / Math.log(x2 / x1);
}
