import { type Figure, FigurePoint, type NominalFrequency, type NominalTime, type Surface, figureOf } from './figure';
import { fresnelClearanceKm, logInterpolate, maximumDbuvm } from './formulas';
import { lowAntennaDbuvm } from './low-antenna';

const LOWEST_SEA_H1_M = 3;

interface NominalFigure {
  readonly frequencyMhz: NominalFrequency;
  readonly figure: Figure;
}

/** The curves of one surface and one nominal time, brought to a frequency: P.1546-6 Annex 5 §4–§6. */
export class SurfaceCurves {
  readonly lower: NominalFigure;
  readonly upper: NominalFigure;
  /** The weight of the upper nominal frequency. It is negative below 100 MHz. */
  readonly towardsUpper: number;
  readonly #sea: boolean;
  readonly #point = new FigurePoint();

  /** `timePercent` is the one asked for: the sea's maximum field always takes it. */
  constructor(
    surface: Surface,
    nominalTime: NominalTime,
    readonly frequencyMhz: number,
    readonly timePercent: number,
  ) {
    const [lower, upper]: NominalFrequency[] = frequencyMhz < 600 ? [100, 600] : [600, 2000];
    this.lower = { frequencyMhz: lower, figure: figureOf(lower, nominalTime, surface) };
    this.upper = { frequencyMhz: upper, figure: figureOf(upper, nominalTime, surface) };
    this.towardsUpper = logInterpolate(frequencyMhz, lower, 0, upper, 1);
    this.#sea = surface !== 'land';
  }

  fieldDbuvm(distanceKm: number, h1M: number, maxDbuvm: number): number {
    if (!this.#sea) return this.betweenFrequenciesDbuvm(distanceKm, h1M, maxDbuvm);
    const heightM = Math.max(h1M, LOWEST_SEA_H1_M);
    const clearAt600Km = this.frequencyMhz < 100 ? fresnelClearanceKm(600, heightM, 10) : 0;
    if (distanceKm >= clearAt600Km) return this.betweenFrequenciesDbuvm(distanceKm, heightM, maxDbuvm);

    // §6, eq. (15): a short sea path below 100 MHz.
    const clearKm = fresnelClearanceKm(this.frequencyMhz, heightM, 10);
    if (distanceKm <= clearKm) return maxDbuvm;
    const beyond = this.betweenFrequenciesDbuvm(clearAt600Km, heightM, maxDbuvm);
    return logInterpolate(distanceKm, clearKm, this.#seaMaximumDbuvm(clearKm), clearAt600Km, beyond);
  }

  /** The lower nominal frequency's field, from which an explanation starts. */
  nominalDbuvm(distanceKm: number, h1M: number, maxDbuvm: number): number {
    const heightM = this.#sea ? Math.max(h1M, LOWEST_SEA_H1_M) : h1M;
    if (heightM < 10) return this.#lowAntenna(this.lower, distanceKm, heightM, maxDbuvm);
    return Math.min(this.#point.moveTo(distanceKm, heightM).read(this.lower.figure), maxDbuvm);
  }

  /** §6, eq. (14). */
  betweenFrequenciesDbuvm(distanceKm: number, h1M: number, maxDbuvm: number): number {
    let lower: number;
    let upper: number;
    if (h1M >= 10) {
      const point = this.#point.moveTo(distanceKm, h1M);
      lower = Math.min(point.read(this.lower.figure), maxDbuvm);
      upper = Math.min(point.read(this.upper.figure), maxDbuvm);
    } else {
      lower = this.#lowAntenna(this.lower, distanceKm, h1M, maxDbuvm);
      upper = this.#lowAntenna(this.upper, distanceKm, h1M, maxDbuvm);
    }
    const field = lower + (upper - lower) * this.towardsUpper;
    return this.frequencyMhz > 2000 ? Math.min(field, maxDbuvm) : field;
  }

  /** §4.2; at sea, eq. (11a–c). */
  #lowAntenna({ frequencyMhz, figure }: NominalFigure, distanceKm: number, h1M: number, maxDbuvm: number): number {
    const point = this.#point.moveTo(distanceKm, 10);
    const asOnLand = lowAntennaDbuvm(frequencyMhz, h1M, point.lowerCurve(figure), point.upperCurve(figure));
    if (!this.#sea) return asOnLand;

    const clearKm = fresnelClearanceKm(this.frequencyMhz, h1M, 10);
    const clearAt20Km = fresnelClearanceKm(this.frequencyMhz, 20, 10);
    if (distanceKm <= clearKm) return maxDbuvm;
    const extrapolated = point.moveTo(Math.max(distanceKm, clearAt20Km), h1M).read(figure);
    if (distanceKm < clearAt20Km) {
      return logInterpolate(distanceKm, clearKm, this.#seaMaximumDbuvm(clearKm), clearAt20Km, extrapolated);
    }
    const beyond = (distanceKm - clearAt20Km) / distanceKm;
    return extrapolated * (1 - beyond) + asOnLand * beyond;
  }

  #seaMaximumDbuvm(distanceKm: number): number {
    return maximumDbuvm(distanceKm, 0, 1, this.timePercent);
  }
}
