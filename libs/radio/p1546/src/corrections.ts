// The corrections of ITU-R P.1546-6 Annex 5 §9–§13.
import { RADIANS_PER_DEGREE } from '@doseg/grid';
import { atanDeg, fresnelClearanceKm, inverseNormalTail, knifeEdgeLossDb, logInterpolate } from './formulas';
import type { PathInputs } from './inputs';

/** The clearance angle counts only between these. */
export const LEAST_CLEARANCE_DEG = 0.55;
export const GREATEST_CLEARANCE_DEG = 40;

export const EFFECTIVE_EARTH_RADIUS_KM = (6370 * 4) / 3;
const SURFACE_REFRACTIVITY_N = 325;

/** Terrain clearance angle correction: §11, eq. (32a–c). */
export function clearanceCorrectionDb(frequencyMhz: number, angleDeg: number): number {
  const rootF = Math.sqrt(frequencyMhz);
  const limitedDeg = Math.min(Math.max(angleDeg, LEAST_CLEARANCE_DEG), GREATEST_CLEARANCE_DEG);
  return knifeEdgeLossDb(0.036 * rootF) - knifeEdgeLossDb(0.065 * limitedDeg * rootF);
}

/** The angle that a path spans at the centre of the effective Earth: the first term of §13, eq. (35). */
function earthAngleDeg(distanceKm: number): number {
  return distanceKm / (EFFECTIVE_EARTH_RADIUS_KM * RADIANS_PER_DEGREE);
}

/** The terms of §13, eq. (36) that do not depend on the path. */
export function troposcatterBaseDbuvm(frequencyMhz: number, timePercent: number): number {
  const logF = Math.log10(frequencyMhz);
  const frequencyLossDb = 5 * logF - 2.5 * (logF - 3.3) ** 2;
  const timeGainDb = 10.1 * Math.max(0, -Math.log10(0.02 * timePercent)) ** 0.7;
  return 24.4 - frequencyLossDb + 0.15 * SURFACE_REFRACTIVITY_N + timeGainDb;
}

/** The field that tropospheric scatter gives at least: §13, eq. (35) and (36). `anglesDeg` is θeff1 + θeff2. */
export function troposcatterDbuvm(baseDbuvm: number, distanceKm: number, anglesDeg: number): number {
  return baseDbuvm - 20 * Math.log10(distanceKm) - 10 * Math.max(0, earthAngleDeg(distanceKm) + anglesDeg);
}

/** ν for an antenna this far below the clutter around it: eq. (28c–g). */
function clutterNu(frequencyMhz: number, depthM: number): number {
  return 0.0108 * Math.sqrt(frequencyMhz) * Math.sqrt(depthM * atanDeg(depthM / 27));
}

/** The gain of one height over another above open ground: §9, eq. (28b) and (28f). */
export function heightGainDb(frequencyMhz: number, heightM: number, referenceM = 10): number {
  return (3.2 + 6.2 * Math.log10(frequencyMhz)) * Math.log10(heightM / referenceM);
}

/** Receiving antenna height correction: §9. */
export function receiverHeightDb(path: PathInputs): number {
  const { frequencyMhz, distanceKm, h1M, receiverHeightM, receiverArea, receiverClutterM = 10 } = path;
  const openDb = heightGainDb(frequencyMhz, receiverHeightM);
  if (receiverArea === 'rural' || (receiverArea === 'sea' && receiverHeightM >= 10)) return openDb;

  if (receiverArea === 'sea') {
    const clearKm = fresnelClearanceKm(frequencyMhz, h1M, receiverHeightM);
    const clearAt10Km = fresnelClearanceKm(frequencyMhz, h1M, 10);
    if (distanceKm >= clearAt10Km) return openDb;
    return distanceKm <= clearKm ? 0 : logInterpolate(distanceKm, clearKm, 0, clearAt10Km, openDb);
  }

  // Eq. (27): the clutter's height as the arriving ray meets it.
  const clutterM = Math.max(1, (1000 * distanceKm * receiverClutterM - 15 * h1M) / (1000 * distanceKm - 15));
  const correctionDb =
    receiverHeightM < clutterM
      ? 6.03 - knifeEdgeLossDb(clutterNu(frequencyMhz, clutterM - receiverHeightM))
      : heightGainDb(frequencyMhz, receiverHeightM, clutterM);
  return clutterM < 10 ? correctionDb - heightGainDb(frequencyMhz, 10, clutterM) : correctionDb;
}

/** Cluttered transmitter correction: §10, eq. (30a–f). */
export function transmitterClutterDb(frequencyMhz: number, antennaHeightM: number, clutterM: number): number {
  const nu = clutterNu(frequencyMhz, antennaHeightM - clutterM);
  return -knifeEdgeLossDb(clutterM >= antennaHeightM ? nu : -nu);
}

const LOCATION_SPREAD_DB = { rural: 12, suburban: 10, urban: 8, 'dense-urban': 8 };

/** Location variability: §12, eq. (33) and (34). There is none at sea. */
export function locationsDb({ frequencyMhz, locationPercent = 50, receiverArea, areaWidthM }: PathInputs): number {
  if (locationPercent === 50 || receiverArea === 'sea') return 0;
  const spreadDb =
    areaWidthM === undefined
      ? LOCATION_SPREAD_DB[receiverArea]
      : ((0.024 * frequencyMhz) / 1000 + 0.52) * areaWidthM ** 0.28;
  return inverseNormalTail(locationPercent / 100) * spreadDb;
}
