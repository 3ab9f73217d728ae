import { PATCH_CELLS } from './block-state';
import { reserve } from './workspace';

/** The path from the selected signal's site to one cell. Fields are in dB(µV/m) for 1 kW. */
@unmanaged
export class Path {
  column!: i32;
  row!: i32;
  /** The cell's offset in its block. */
  offset!: i32;
  wholeSteps!: i32;
  groundM!: f64;
  /** The level below which the cell is not needed. */
  thresholdDbuvm!: f64;

  /** A unit vector from the site, the length in 100 m steps, and the bearing. */
  east!: f64;
  south!: f64;
  steps!: f64;
  bearing!: f64;

  /** h1 and θeff1, NaN until they are needed. Only the troposcatter floor reads the angle. */
  h1M!: f64;
  transmitterAngleDeg!: f64;
  /** How much greater than `transmitterAngleDeg` the true θeff1 may be. */
  angleUncertaintyDeg!: f64;
  seaShare!: f64;

  /** Before the receiver's terrain: Emax, the curves, and the troposcatter floor at a scatter angle of 0. */
  maxDbuvm!: f64;
  curveDbuvm!: f64;
  scatterDbuvm!: f64;
  /** The slope correction, with the receiver's height gain. */
  heightsDb!: f64;
  /** The power, the pattern and the source's offset. */
  gainDb!: f64;

  /** In metres per step. Before the scan, the slope below which the field no longer changes; after it, the steepest found. */
  slope!: f32;
  /** A slope above this puts the cell below its threshold, so its scan may stop. */
  slopeLimit!: f32;
}

/** It holds the paths to one patch. */
const QUEUE = reserve(PATCH_CELLS * PATCH_CELLS * i32(offsetof<Path>()));

/** A path of the queue. Each stage loops over the whole queue, so that the processor can overlap the paths' arithmetic. */
export function pathAt(index: i32): Path {
  return changetype<Path>(QUEUE + index * offsetof<Path>());
}

export function copyPath(from: Path, to: Path): void {
  memory.copy(changetype<usize>(to), changetype<usize>(from), offsetof<Path>());
}
