import { type FmStation, valueAtAzimuth } from '@doseg/act';
import { AZIMUTHS_DEG, type Constraint, azimuthsAround } from './cuts';

/** Lower bounds on the 36 cuts, which rise as constraints are found. A cell that needs less cannot bind the pattern. */
export class CutBounds {
  readonly #cutsDb: number[];
  #deepestDb: number;

  constructor(
    requested: FmStation,
    private readonly deepestNullDb: number,
  ) {
    this.#cutsDb = AZIMUTHS_DEG.map((azimuthDeg) => valueAtAzimuth(requested.attenuationDb, azimuthDeg));
    this.#deepestDb = Math.max(...this.#cutsDb);
  }

  raise(azimuthDeg: Constraint['azimuthDeg'], cutDb: number): void {
    for (const i of azimuthDeg === undefined ? this.#cutsDb.keys() : azimuthsAround(azimuthDeg)) {
      this.#cutsDb[i] = Math.max(this.#cutsDb[i], cutDb);
    }
    this.#deepestDb = Math.max(this.#deepestDb, cutDb);
  }

  /** The cut that both azimuths beside a direction are known to get. */
  towardsDb(azimuthDeg: number): number {
    const [before, after] = azimuthsAround(azimuthDeg);
    return Math.max(Math.min(this.#cutsDb[before], this.#cutsDb[after]), this.#deepestDb - this.deepestNullDb);
  }

  /** The cut that every azimuth is known to get. */
  everywhereDb(): number {
    return Math.max(Math.min(...this.#cutsDb), this.#deepestDb - this.deepestNullDb);
  }
}
