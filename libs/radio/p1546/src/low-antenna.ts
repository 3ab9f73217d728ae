// Transmitting antennas below 10 m: P.1546-6 Annex 5 §4.2 and §4.3.
import type { NominalFrequency } from './figure';
import { atanDeg, knifeEdgeLossDb } from './formulas';

const K_NU = { 100: 1.35, 600: 3.31, 2000: 6 };

/** The correction for an antenna below its surroundings: §4.3 b, eq. (12). */
function negativeHeightDb(frequencyMhz: NominalFrequency, h1M: number): number {
  return 6.03 - knifeEdgeLossDb(K_NU[frequencyMhz] * atanDeg(-h1M / 9000));
}

const AT_MINUS_10_DB = {
  100: negativeHeightDb(100, -10),
  600: negativeHeightDb(600, -10),
  2000: negativeHeightDb(2000, -10),
};

/** From the 10 m and 20 m curves: eq. (9), (9a) and, below 0 m, §4.3. */
export function lowAntennaDbuvm(frequencyMhz: NominalFrequency, h1M: number, at10: number, at20: number): number {
  const atZero = at10 + (at10 - at20 + AT_MINUS_10_DB[frequencyMhz]) / 2;
  return h1M >= 0 ? atZero + 0.1 * h1M * (at10 - atZero) : atZero + negativeHeightDb(frequencyMhz, h1M);
}
