import { distancesKm, figures, heightsM } from './figures.json';
import { MAX_DISTANCE_KM, MAX_H1_M } from './formulas';

export type Surface = 'land' | 'warm sea' | 'cold sea';
export type NominalFrequency = 100 | 600 | 2000;
export type NominalTime = 1 | 10 | 50;

/** One of the 24 figures: a curve for each nominal height, each with a value for each nominal distance. */
export type Figure = Float64Array;

export const NOMINAL_DISTANCES_KM: readonly number[] = distancesKm;
export const NOMINAL_HEIGHTS_M: readonly number[] = heightsM;

const CURVE_LENGTH = distancesKm.length;
const loaded = new Map<string, Figure>();

export function figureOf(frequencyMhz: NominalFrequency, timePercent: NominalTime, surface: Surface): Figure {
  // At 50 % of time the two kinds of sea share a figure.
  const name = `${frequencyMhz} MHz, ${timePercent} %, ${timePercent === 50 && surface !== 'land' ? 'sea' : surface}`;
  const figure = loaded.get(name) ?? Float64Array.from(figures[name as keyof typeof figures].flat());
  loaded.set(name, figure);
  return figure;
}

/** Places a value among nominal ones: the whole part is the pair it lies in or beyond, the rest is linear in its logarithm. */
class LogScale {
  readonly #pairByHalves: Uint8Array;
  readonly #logs: Float64Array;
  readonly #perLog: Float64Array;

  constructor(nominal: number[], limit: number) {
    const lastPair = nominal.length - 2;
    this.#logs = Float64Array.from(nominal, Math.log);
    this.#perLog = this.#logs.map((log, i, logs) => 1 / (logs[i + 1] - log));
    this.#pairByHalves = new Uint8Array(2 * limit + 1);
    for (let pair = 1; pair <= lastPair; pair++) this.#pairByHalves.fill(pair, 2 * nominal[pair]);
  }

  pairOf(value: number): number {
    return this.#pairByHalves[(2 * value) | 0];
  }

  shareOf(value: number, pair: number): number {
    return (Math.log(value) - this.#logs[pair]) * this.#perLog[pair];
  }
}

const DISTANCES = new LogScale(distancesKm, MAX_DISTANCE_KM);
const HEIGHTS = new LogScale(heightsM, MAX_H1_M);

/** A distance and a height on the figures. They are found once, and then read in each figure that a prediction needs. */
export class FigurePoint {
  #index = 0;
  #alongDistance = NaN;
  #alongHeight = NaN;

  /** For 1–1,000 km, and above 0 up to 3,000 m. */
  moveTo(distanceKm: number, h1M: number): this {
    const distancePair = DISTANCES.pairOf(distanceKm);
    const heightPair = HEIGHTS.pairOf(h1M);
    this.#index = heightPair * CURVE_LENGTH + distancePair;
    this.#alongDistance = DISTANCES.shareOf(distanceKm, distancePair);
    this.#alongHeight = HEIGHTS.shareOf(h1M, heightPair);
    return this;
  }

  /** Interpolated in distance (§5, eq. (13)) and then in height (§4.1, eq. (8)). */
  read(figure: Figure): number {
    const lower = this.lowerCurve(figure);
    return lower + (this.upperCurve(figure) - lower) * this.#alongHeight;
  }

  /** The curve of the nominal height below this point's: the 10 m curve for any height under 20 m. */
  lowerCurve(figure: Figure): number {
    const i = this.#index;
    return figure[i] + (figure[i + 1] - figure[i]) * this.#alongDistance;
  }

  upperCurve(figure: Figure): number {
    const i = this.#index + CURVE_LENGTH;
    return figure[i] + (figure[i + 1] - figure[i]) * this.#alongDistance;
  }
}
