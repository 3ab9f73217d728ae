import { reserve } from './workspace';

/** The path from the selected signal's site to one cell. Fields are in dB(µV/m) for 1 kW. */
@unmanaged
export class Path {
  column!: i32;
  row!: i32;
  /** The cell's place in its block. */
  offset!: i32;
  wholeSteps!: i32;
  groundM!: f64;
  /** The level below which the cell is not needed. */
  floorDbuvm!: f64;

  /** A unit vector from the site, the length in 100 m steps, and the bearing among the radials. */
  east!: f64;
  south!: f64;
  steps!: f64;
  bearing!: f64;

  /** h1 and θeff1, NaN until they are needed. Only the troposcatter floor reads the angle. */
  h1M!: f64;
  transmitterAngleDeg!: f64;
  /** How much greater θeff1 may be. */
  angleDoubtDeg!: f64;
  seaShare!: f64;

  /** Before the receiver's terrain: Emax, the curves, and the troposcatter floor at a scatter angle of 0. */
  maxDbuvm!: f64;
  curveDbuvm!: f64;
  scatterDbuvm!: f64;
  /** The slope correction, with the receiver's height gain. */
  heightsDb!: f64;
  /** The power, the pattern and the source's offset. */
  gainDb!: f64;

  /** In metres a step. Before the scan, the least slope that is needed exactly; after it, the steepest found. */
  slope!: f32;
  /** A slope above this puts the cell below its floor, so its scan may stop. */
  slopeLimit!: f32;
}

const BATCH_PATHS = 256;
const BATCH = reserve(BATCH_PATHS * i32(offsetof<Path>()));

/** One of the paths in hand. Each stage is a loop over them all, so that the processor overlaps their long sums. */
export function pathAt(index: i32): Path {
  return changetype<Path>(BATCH + index * offsetof<Path>());
}

export function copyPath(from: Path, to: Path): void {
  memory.copy(changetype<usize>(to), changetype<usize>(from), offsetof<Path>());
}
