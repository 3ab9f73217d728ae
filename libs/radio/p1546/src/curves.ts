import type { NominalTime, Surface } from './figure';
import { inverseNormalTail } from './formulas';
import { SurfaceCurves } from './surface-curves';

export type SeaType = 'warm' | 'cold';

/** The curves of one surface, brought to a frequency and a share of time: P.1546-6 Annex 5 §7, eq. (16). */
export class TimedCurves {
  /** Of the nominal time at or below the one asked for, and of the one above. */
  readonly rarer: SurfaceCurves;
  readonly commoner: SurfaceCurves;
  /** The weight of the commoner time, from 0 up to but not 1. */
  readonly towardsCommoner: number;

  constructor(surface: Surface, frequencyMhz: number, timePercent: number) {
    const [rarer, commoner]: NominalTime[] = timePercent < 10 ? [1, 10] : timePercent < 50 ? [10, 50] : [50, 50];
    const deviate = (percent: number): number => inverseNormalTail(percent / 100);
    this.rarer = new SurfaceCurves(surface, rarer, frequencyMhz, timePercent);
    this.commoner = new SurfaceCurves(surface, commoner, frequencyMhz, timePercent);
    this.towardsCommoner =
      timePercent === rarer ? 0 : (deviate(rarer) - deviate(timePercent)) / (deviate(rarer) - deviate(commoner));
  }

  fieldDbuvm(distanceKm: number, h1M: number, maxDbuvm: number): number {
    const rarer = this.rarer.fieldDbuvm(distanceKm, h1M, maxDbuvm);
    if (this.towardsCommoner === 0) return rarer;
    return rarer + (this.commoner.fieldDbuvm(distanceKm, h1M, maxDbuvm) - rarer) * this.towardsCommoner;
  }
}

/** The weight of the sea's field before its exponent: §8, eq. (18). */
export function seaWeight(seaShare: number): number {
  return 1 - Math.cbrt((1 - seaShare) * (1 - seaShare));
}

/** The field of 1 kW over land, sea or both, before any correction. Make it once for many paths. */
export class Curves {
  readonly land: TimedCurves;
  readonly sea: TimedCurves;

  constructor(
    readonly frequencyMhz: number,
    readonly timePercent: number,
    seaType: SeaType,
  ) {
    this.land = new TimedCurves('land', frequencyMhz, timePercent);
    this.sea = new TimedCurves(`${seaType} sea`, frequencyMhz, timePercent);
  }

  /** §8, eq. (17–21), for 1–1,000 km and an h1 of at most 3,000 m. */
  fieldDbuvm(distanceKm: number, h1M: number, seaShare: number, maxDbuvm: number): number {
    const land = this.land.fieldDbuvm(distanceKm, h1M, maxDbuvm);
    if (seaShare === 0) return land;
    const gainDb = this.sea.fieldDbuvm(distanceKm, h1M, maxDbuvm) - land;
    return land + gainDb * seaWeight(seaShare) ** Math.max(1, 1 + gainDb / 40);
  }
}
