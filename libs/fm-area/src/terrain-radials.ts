import { type Elevation, type GridPlace, sampleProfile } from '@doseg/fm-field';
import { BEARINGS, directionOf } from './bearing';
import { SITE_STEPS } from './site';

export const RadialTerrain = { Unread: 0, Complete: 1, Partial: 2, None: 3 } as const;

const MEAN_FROM_STEP = SITE_STEPS / 5;
/** A near record has two floats a step: the area under the profile so far, and the ground. */
const RECORD_LENGTH = 2 * (SITE_STEPS + 1);
const NO_RECORDS = new Float32Array(0);

/** The terrain around one site, whatever the antenna's height. Each radial is read when it is first needed. */
export class TerrainRadials {
  /** The mean ground from 3 to 15 km. */
  readonly farMeanM = new Float32Array(BEARINGS);
  /** A `RadialTerrain` a bearing. */
  readonly #kinds = new Uint8Array(BEARINGS);
  readonly #hasRecord = new Uint8Array(BEARINGS);
  #records: Float32Array = NO_RECORDS;

  /** `borrowRecords` lends memory for paths under 15 km, until `giveBackRecords`. */
  constructor(
    readonly elevation: Elevation,
    readonly site: GridPlace,
    readonly borrowRecords: (borrower: TerrainRadials) => Float32Array,
  ) {}

  static newRecords(): Float32Array {
    return new Float32Array(BEARINGS * RECORD_LENGTH);
  }

  giveBackRecords(): Float32Array {
    const records = this.#records;
    this.#records = NO_RECORDS;
    this.#hasRecord.fill(0);
    return records;
  }

  kindAt(bearing: number): number {
    if (this.#kinds[bearing] === RadialTerrain.Unread) this.#summarise(bearing, this.#groundAlongM(bearing));
    return this.#kinds[bearing];
  }

  /** As `kindAt`, and makes ready the record that `nearMeanM` and `nearSlope` read. */
  nearKindAt(bearing: number): number {
    if (this.#hasRecord[bearing] === 0) this.#record(bearing);
    return this.#kinds[bearing];
  }

  /** The mean ground from 0.2 d to d, for a path of 10 to 150 steps. */
  nearMeanM(bearing: number, steps: number): number {
    const start = bearing * RECORD_LENGTH;
    return (areaUpToM(this.#records, start, steps) - areaUpToM(this.#records, start, 0.2 * steps)) / (0.8 * steps);
  }

  /** The steepest slope from an antenna to the ground within such a path. */
  nearSlope(bearing: number, steps: number, altitudeM: number): number {
    let steepest = -Infinity;
    for (let step = 1, i = bearing * RECORD_LENGTH + 3; step <= steps; step++, i += 2) {
      if (this.#records[i] - altitudeM > steepest * step) steepest = (this.#records[i] - altitudeM) / step;
    }
    return steepest;
  }

  /** The same within 15 km. */
  farSlope(bearing: number, altitudeM: number): number {
    const groundM = this.#groundAlongM(bearing);
    let steepest = -Infinity;
    for (let step = 1; step <= SITE_STEPS; step++) {
      if (groundM[step] - altitudeM > steepest * step) steepest = (groundM[step] - altitudeM) / step;
    }
    return steepest;
  }

  #groundAlongM(bearing: number): ArrayLike<number> {
    const { east, south } = directionOf(bearing);
    return sampleProfile(this.elevation, { x: this.site.x, y: this.site.y, east, south }, SITE_STEPS).groundM;
  }

  #summarise(bearing: number, groundM: ArrayLike<number>): void {
    let missing = 0;
    let areaM = -(groundM[MEAN_FROM_STEP] + groundM[SITE_STEPS]) / 2;
    for (let step = 0; step <= SITE_STEPS; step++) {
      if (Number.isNaN(groundM[step])) missing++;
      if (step >= MEAN_FROM_STEP) areaM += groundM[step];
    }
    this.farMeanM[bearing] = areaM / (SITE_STEPS - MEAN_FROM_STEP);
    this.#kinds[bearing] =
      missing > SITE_STEPS ? RadialTerrain.None : missing > 0 ? RadialTerrain.Partial : RadialTerrain.Complete;
  }

  #record(bearing: number): void {
    if (this.#records === NO_RECORDS) this.#records = this.borrowRecords(this);
    const records = this.#records;
    const groundM = this.#groundAlongM(bearing);
    if (this.#kinds[bearing] === RadialTerrain.Unread) this.#summarise(bearing, groundM);
    for (let step = 1, areaM = 0, i = bearing * RECORD_LENGTH + 2; step <= SITE_STEPS; step++, i += 2) {
      areaM += (groundM[step - 1] + groundM[step]) / 2;
      records[i] = areaM;
      records[i + 1] = groundM[step];
    }
    this.#hasRecord[bearing] = 1;
  }
}

/** For at least one step. */
function areaUpToM(records: Float32Array, start: number, steps: number): number {
  const whole = steps | 0;
  const part = steps - whole;
  const i = start + 2 * whole;
  return records[i] + part * (records[i + 1] + ((records[i + 3] - records[i + 1]) * part) / 2);
}
