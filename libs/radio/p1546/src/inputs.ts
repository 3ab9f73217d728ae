import type { SeaType } from './curves';
import { MAX_H1_M } from './formulas';

export const RECEIVER_AREAS = ['rural', 'suburban', 'urban', 'dense-urban', 'sea'] as const;
type ReceiverArea = (typeof RECEIVER_AREAS)[number];

/** One path, in the terms of P.1546-6. A correction whose input is left out is not applied. */
export interface PathInputs {
  /** 30–4,000 MHz. */
  readonly frequencyMhz: number;
  /** 1–50 %. */
  readonly timePercent: number;
  /** 1–99 %; 50 when left out. */
  readonly locationPercent?: number;
  readonly erpKw: number;
  /** Up to 1,000 km. */
  readonly distanceKm: number;
  /** The part of the distance that is over sea. */
  readonly seaKm: number;
  readonly seaType: SeaType;
  /** From `curveHeightM`. */
  readonly h1M: number;
  /** h2, above the ground. */
  readonly receiverHeightM: number;
  readonly receiverArea: ReceiverArea;
  /** R2, in a built-up area. */
  readonly receiverClutterM?: number;
  /** ha and R1. */
  readonly transmitterClutter?: { readonly antennaHeightM: number; readonly clutterM: number };
  /** θtca. */
  readonly clearanceAngleDeg?: number;
  /** θeff1 + θeff2. */
  readonly scatterAnglesDeg?: number;
  /** The transmitting antenna's altitude less the receiving antenna's. */
  readonly riseM: number;
  /** wa, the width of the square over which locations vary. Given only when the terrain is known. */
  readonly areaWidthM?: number;
}

export interface TransmitterHeights {
  /** heff: above the mean terrain 3–15 km away. */
  readonly effectiveM: number;
  /** ha: above the ground. */
  readonly antennaM?: number;
  /** hb: above the mean terrain from 0.2 d to d. Given only when the terrain is known. */
  readonly aboveTerrainM?: number;
}

/** h1, the transmitting antenna's height for the curves: Annex 5 §3. */
export function curveHeightM(heights: TransmitterHeights, distanceKm: number, allSea = false): number {
  const { effectiveM, antennaM = effectiveM, aboveTerrainM } = heights;
  if (allSea || distanceKm >= 15) return Math.min(effectiveM, MAX_H1_M);
  const blendedM = antennaM + ((effectiveM - antennaM) * Math.max(0, distanceKm - 3)) / 12;
  return Math.min(aboveTerrainM ?? blendedM, MAX_H1_M);
}
