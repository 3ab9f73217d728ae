import type { AttenuationCurve, GroundWave } from '@doseg/p368';
import { STEPS_PER_KM } from './path-plane';

/** The fractional index into a table for a distance in steps. In the fourth root of the distance every curve is nearly straight. */
export function tablePosition(steps: number): number {
  return NODES_PER_UNIT * Math.sqrt(Math.sqrt(steps));
}

const NODES_PER_UNIT = 48;

/** One ground's attenuation, computed at nodes on demand, and linear between them. */
export class CurveTable implements AttenuationCurve {
  readonly #wave: GroundWave;
  /** P.368's two formulas meet with a jump of up to 0.03 dB. The nodes leave it out, so that it is not smeared. */
  readonly #jumpPosition: number;
  readonly #jumpDb: number;
  #nodesDb = Float64Array.of(0);
  #stepsDb = new Float32Array(0);

  constructor(wave: GroundWave) {
    const jumpKm = wave.residueSeriesFromKm;
    this.#wave = wave;
    this.#jumpPosition = tablePosition(jumpKm * STEPS_PER_KM);
    this.#jumpDb = wave.attenuationDb(jumpKm) - wave.attenuationDb(jumpKm - 1e-9);
  }

  attenuationDb(distanceKm: number): number {
    return this.at(tablePosition(distanceKm * STEPS_PER_KM));
  }

  /** The attenuation at a `tablePosition`. */
  at(position: number): number {
    const node = position | 0;
    if (node + 1 >= this.#nodesDb.length) this.#extend(node + 16);
    const nodesDb = this.#nodesDb;
    const smoothDb = nodesDb[node] + (nodesDb[node + 1] - nodesDb[node]) * (position - node);
    return position < this.#jumpPosition ? smoothDb : smoothDb + this.#jumpDb;
  }

  /** What each step of 100 m adds to the attenuation, for at least so many steps. */
  stepsDb(count: number): Float32Array {
    if (count > this.#stepsDb.length) this.#stepsDb = this.#differences(count + 512);
    return this.#stepsDb;
  }

  #differences(count: number): Float32Array<ArrayBuffer> {
    const differences = new Float32Array(count);
    for (let step = 0, beforeDb = 0; step < count; step++) {
      const afterDb = this.at(tablePosition(step + 1));
      differences[step] = afterDb - beforeDb;
      beforeDb = afterDb;
    }
    return differences;
  }

  #extend(count: number): void {
    const nodesDb = new Float64Array(count);
    nodesDb.set(this.#nodesDb);
    for (let node = this.#nodesDb.length; node < count; node++) {
      const distanceKm = (node / NODES_PER_UNIT) ** 4 / STEPS_PER_KM;
      nodesDb[node] =
        this.#wave.attenuationDb(distanceKm) - (distanceKm < this.#wave.residueSeriesFromKm ? 0 : this.#jumpDb);
    }
    this.#nodesDb = nodesDb;
  }
}
