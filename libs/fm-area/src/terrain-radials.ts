import { type Elevation, type Transmitter, sampleProfile } from '@doseg/fm-field';
import { BEARINGS, directionOf } from './bearing';
import { degOfSlope } from './clearance-table';
import { SITE_STEPS } from './site';

export const RadialTerrain = { Unread: 0, Complete: 1, Partial: 2, None: 3 } as const;

/** A near record has three floats a step: the area under the profile so far, the ground, and the horizon's angle so far. */
const FIELDS = 3;
const RECORD_LENGTH = FIELDS * (SITE_STEPS + 1);
const MEAN_FROM_STEP = SITE_STEPS / 5;
const NO_RECORDS = new Float32Array(0);

/** The terrain around one antenna, read once along radials and interpolated between them. Each is read when first needed. */
export class TerrainRadials {
  /** h1 and θeff1 for paths of 15 km and more. */
  readonly farH1M = new Float32Array(BEARINGS);
  readonly farAngleDeg = new Float32Array(BEARINGS);
  /** A `RadialTerrain` a bearing. */
  readonly #kinds = new Uint8Array(BEARINGS);
  readonly #hasRecord = new Uint8Array(BEARINGS);
  #records: Float32Array = NO_RECORDS;

  /** `nearRecords` lends memory for paths under 15 km, until `giveBackRecords`. */
  constructor(
    readonly elevation: Elevation,
    readonly antenna: Pick<Transmitter, 'x' | 'y' | 'altitudeM'>,
    readonly nearRecords: (borrower: TerrainRadials) => Float32Array,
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
    if (this.#kinds[bearing] === RadialTerrain.Unread) this.#readFar(bearing);
    return this.#kinds[bearing];
  }

  /** As `kindAt`, and makes ready the record that `nearMeanM` and `nearAngleDeg` read. */
  nearKindAt(bearing: number): number {
    if (this.#hasRecord[bearing] === 0) {
      if (this.#records === NO_RECORDS) this.#records = this.nearRecords(this);
      this.#readNear(bearing);
      this.#hasRecord[bearing] = 1;
    }
    return this.kindAt(bearing);
  }

  /** The mean ground from 0.2 d to d, for a path of `steps` under 15 km. */
  nearMeanM(bearing: number, steps: number): number {
    const start = bearing * RECORD_LENGTH;
    return (areaUpToM(this.#records, start, steps) - areaUpToM(this.#records, start, 0.2 * steps)) / (0.8 * steps);
  }

  /** θeff1 for such a path. */
  nearAngleDeg(bearing: number, steps: number): number {
    return this.#records[bearing * RECORD_LENGTH + FIELDS * (steps | 0) + 2];
  }

  #groundAlongM(bearing: number): ArrayLike<number> {
    const { east, south } = directionOf(bearing);
    return sampleProfile(this.elevation, { x: this.antenna.x, y: this.antenna.y, east, south }, SITE_STEPS).groundM;
  }

  #readFar(bearing: number, groundM = this.#groundAlongM(bearing)): void {
    const { altitudeM } = this.antenna;
    let missing = Number.isNaN(groundM[0]) ? 1 : 0;
    let areaM = -(groundM[MEAN_FROM_STEP] + groundM[SITE_STEPS]) / 2;
    let steepest = -Infinity;
    for (let step = 1; step <= SITE_STEPS; step++) {
      if (Number.isNaN(groundM[step])) missing++;
      if (step >= MEAN_FROM_STEP) areaM += groundM[step];
      if (groundM[step] - altitudeM > steepest * step) steepest = (groundM[step] - altitudeM) / step;
    }
    this.farH1M[bearing] = altitudeM - areaM / (SITE_STEPS - MEAN_FROM_STEP);
    this.farAngleDeg[bearing] = degOfSlope(steepest);
    const none = missing > SITE_STEPS || Number.isNaN(altitudeM);
    this.#kinds[bearing] = none ? RadialTerrain.None : missing > 0 ? RadialTerrain.Partial : RadialTerrain.Complete;
  }

  #readNear(bearing: number): void {
    const groundM = this.#groundAlongM(bearing);
    if (this.#kinds[bearing] === RadialTerrain.Unread) this.#readFar(bearing, groundM);
    const records = this.#records;
    const { altitudeM } = this.antenna;
    let areaM = 0;
    let steepest = -Infinity;
    let angleDeg = NaN;
    for (let step = 1, i = bearing * RECORD_LENGTH + FIELDS; step <= SITE_STEPS; step++, i += FIELDS) {
      areaM += (groundM[step - 1] + groundM[step]) / 2;
      if (groundM[step] - altitudeM > steepest * step) {
        steepest = (groundM[step] - altitudeM) / step;
        angleDeg = degOfSlope(steepest);
      }
      records[i] = areaM;
      records[i + 1] = groundM[step];
      records[i + 2] = angleDeg;
    }
  }
}

/** For at least one step. */
function areaUpToM(records: Float32Array, start: number, steps: number): number {
  const whole = steps | 0;
  const part = steps - whole;
  const i = start + FIELDS * whole;
  return records[i] + part * (records[i + 1] + ((records[i + FIELDS + 1] - records[i + 1]) * part) / 2);
}
