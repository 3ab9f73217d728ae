import { type Elevation, type Transmitter, sampleProfile } from '@doseg/fm-field';
import { BEARINGS, directionOf } from './bearing';
import { degOfSlope } from './clearance-table';
import { SITE_STEPS } from './site';

export const RadialTerrain = { Unread: 0, Complete: 1, Partial: 2, None: 3 } as const;

/** Floats a step of a near radial: the area under the profile so far, the ground, and the steepest slope so far. */
const NEAR_FIELDS = 3;
export const NEAR_RADIAL_BYTES = 4 * NEAR_FIELDS * (SITE_STEPS + 1);

/** The terrain around one antenna, read once along radials and interpolated between them. Each is read when first needed. */
export class TerrainRadials {
  /** A `RadialTerrain` a bearing. */
  readonly kinds = new Uint8Array(BEARINGS);
  /** h1 and θeff1 for paths of 15 km and more. */
  readonly farH1M = new Float32Array(BEARINGS);
  readonly farAngleDeg = new Float32Array(BEARINGS);
  #near: (Float32Array | undefined)[] = [];
  #nearCount = 0;

  constructor(
    readonly elevation: Elevation,
    readonly antenna: Pick<Transmitter, 'x' | 'y' | 'altitudeM'>,
  ) {}

  get nearBytes(): number {
    return this.#nearCount * NEAR_RADIAL_BYTES;
  }

  forgetNear(): void {
    this.#near = [];
    this.#nearCount = 0;
  }

  kindAt(bearing: number): number {
    if (this.kinds[bearing] === RadialTerrain.Unread) this.#read(bearing, SCRATCH);
    return this.kinds[bearing];
  }

  /** A complete radial's record for paths under 15 km, which `nearMeanM` and `nearSlope` read. */
  near(bearing: number): Float32Array {
    if (this.#nearCount === 0) this.#near = new Array<undefined>(BEARINGS).fill(undefined);
    let record = this.#near[bearing];
    if (record === undefined) {
      record = this.#near[bearing] = new Float32Array(NEAR_RADIAL_BYTES / 4);
      this.#nearCount++;
      this.#read(bearing, record);
    }
    return record;
  }

  #read(bearing: number, record: Float32Array): void {
    const { x, y, altitudeM } = this.antenna;
    const { east, south } = directionOf(bearing);
    const { groundM } = sampleProfile(this.elevation, { x, y, east, south }, SITE_STEPS);
    let missing = Number.isNaN(groundM[0]) ? 1 : 0;
    let areaM = 0;
    let steepest = -Infinity;
    record[1] = groundM[0];
    for (let step = 1; step <= SITE_STEPS; step++) {
      if (Number.isNaN(groundM[step])) missing++;
      areaM += (groundM[step - 1] + groundM[step]) / 2;
      if (groundM[step] - altitudeM > steepest * step) steepest = (groundM[step] - altitudeM) / step;
      record[NEAR_FIELDS * step] = areaM;
      record[NEAR_FIELDS * step + 1] = groundM[step];
      record[NEAR_FIELDS * step + 2] = steepest;
    }
    this.farH1M[bearing] =
      altitudeM - (record[NEAR_FIELDS * SITE_STEPS] - record[(NEAR_FIELDS * SITE_STEPS) / 5]) / (0.8 * SITE_STEPS);
    this.farAngleDeg[bearing] = degOfSlope(steepest);
    const none = missing > SITE_STEPS || Number.isNaN(altitudeM);
    this.kinds[bearing] = none ? RadialTerrain.None : missing > 0 ? RadialTerrain.Partial : RadialTerrain.Complete;
  }
}

const SCRATCH = new Float32Array(NEAR_RADIAL_BYTES / 4);

function areaUpToM(record: Float32Array, steps: number): number {
  const whole = steps | 0;
  const part = steps - whole;
  const i = NEAR_FIELDS * whole;
  return record[i] + part * (record[i + 1] + ((record[i + NEAR_FIELDS + 1] - record[i + 1]) * part) / 2);
}

/** The mean ground from 0.2 d to d, for a path of `steps` under 15 km. */
export function nearMeanM(record: Float32Array, steps: number): number {
  return (areaUpToM(record, steps) - areaUpToM(record, 0.2 * steps)) / (0.8 * steps);
}

/** The steepest slope from the antenna to a sample within the path. */
export function nearSlope(record: Float32Array, steps: number): number {
  return record[NEAR_FIELDS * (steps | 0) + 2];
}
