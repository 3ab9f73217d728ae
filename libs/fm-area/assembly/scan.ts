// The receiver's terrain scan, in AssemblyScript. src/clearance-scan.ts calls it, and says what it is for.
// Relief defeats branch prediction, so each level of peaks is tested without branches, into a mask of what is left to read.
import { steepestOfFour } from './slopes';

// These mirror src/batch.ts and src/peaks.ts.
const COLUMN_BYTES = 256 * sizeof<f64>();
const enum Column {
  Columns,
  Rows,
  GroundM,
  East,
  South,
  Steps,
  SlopeLimit,
  Slope,
}
const SCAN_STEPS = 160;
const PEAK_DATUM_M = -20_000;
const FINE_SHIFT = 1;
const COARSE_SHIFT = 2;

/** Directions are whole numbers in these parts of a cell. The peaks' half cell of slack hides the rounding. */
const FRACTION_BITS = 16;
const HALF_CELL: f64 = 32_768;

function read(batch: usize, column: Column, cell: i32): f64 {
  return load<f64>(batch + column * COLUMN_BYTES + cell * sizeof<f64>());
}

/** The peak for the samples centred some half steps along a ray. */
function peakM(
  peaks: usize,
  shift: i32,
  stride: i32,
  x: i32,
  y: i32,
  halfEast: i32,
  halfSouth: i32,
  halfSteps: i32,
): f64 {
  const column = (x + ((halfEast * halfSteps) >> FRACTION_BITS)) >> shift;
  const row = (y + ((halfSouth * halfSteps) >> FRACTION_BITS)) >> shift;
  return load<u16>(peaks + (row * (stride >> shift) + column) * sizeof<u16>());
}

/** A bit for each group of four steps whose peaks rise above a line from the receiver. */
function groupsAbove(
  fine: usize,
  coarse: usize,
  stride: i32,
  x: i32,
  y: i32,
  east: f64,
  south: f64,
  steps: i32,
  altitudeM: f64,
  slope: f64,
): u64 {
  const halfEast = i32(east * HALF_CELL);
  const halfSouth = i32(south * HALF_CELL);
  // A falling line is lowest at the far end of a stretch.
  const startM = altitudeM - PEAK_DATUM_M + slope;
  const coarseM = startM + (slope < 0 ? 15 * slope : 0);
  const fineM = startM + (slope < 0 ? 3 * slope : 0);

  let stretches = 0;
  for (let passed = 0; passed < steps; passed += 16) {
    const peak = peakM(coarse, COARSE_SHIFT, stride, x, y, halfEast, halfSouth, 2 * passed + 17);
    stretches |= i32(peak > coarseM + slope * passed) << (passed >> 4);
  }
  let groups: u64 = 0;
  for (; stretches !== 0; stretches &= stretches - 1) {
    const start = ctz(stretches) << 4;
    for (let passed = start; passed < start + 16; passed += 4) {
      const peak = peakM(fine, FINE_SHIFT, stride, x, y, halfEast, halfSouth, 2 * passed + 5);
      groups |= u64(peak > fineM + slope * passed) << (passed >> 2);
    }
  }
  return groups & ((u64(1) << ((steps + 3) >> 2)) - 1);
}

/** `batch`, `heights`, `fine` and `coarse` are addresses. A cell that only the plain reading can answer gets NaN. */
export function scan(
  batch: usize,
  count: i32,
  heights: usize,
  fine: usize,
  coarse: usize,
  stride: i32,
  margin: i32,
  receiverHeightM: f64,
): void {
  const rowBytes = stride * sizeof<f32>();
  // A cell's horizon is usually as far away as its neighbour's, so that group is read first.
  let likely = 1;
  for (let cell = 0; cell < count; cell++) {
    const limit = read(batch, Column.SlopeLimit, cell);
    let slope = read(batch, Column.Slope, cell);
    if (slope > limit) continue;
    const x = load<i32>(batch + Column.Columns * COLUMN_BYTES + cell * sizeof<i32>()) + margin;
    const y = load<i32>(batch + Column.Rows * COLUMN_BYTES + cell * sizeof<i32>()) + margin;
    const east = -read(batch, Column.East, cell);
    const south = -read(batch, Column.South, cell);
    const steps = min(i32(read(batch, Column.Steps, cell)), SCAN_STEPS);
    const altitudeM = read(batch, Column.GroundM, cell) + receiverHeightM;
    const receiver = heights + usize(y * stride + x) * sizeof<f32>();

    if (likely > steps) likely = 1;
    const likelySlope = inline.always(steepestOfFour(receiver, rowBytes, east, south, altitudeM, likely, steps));
    slope = select(likelySlope, slope, likelySlope > slope);
    // Along a row or a column a missing corner may have no weight.
    if (likelySlope === -Infinity || east === 0 || south === 0) slope = NaN;

    let groups = slope <= limit ? groupsAbove(fine, coarse, stride, x, y, east, south, steps, altitudeM, slope) : 0;
    for (groups &= ~(u64(1) << (likely >> 2)); groups !== 0 && slope <= limit; groups &= groups - 1) {
      const first = 4 * i32(ctz(groups)) + 1;
      const steepest = inline.always(steepestOfFour(receiver, rowBytes, east, south, altitudeM, first, steps));
      likely = select(first, likely, steepest > slope);
      slope = f64x2.extract_lane(f64x2.pmax(f64x2.splat(slope), f64x2.splat(steepest)), 0);
    }
    store<f64>(batch + Column.Slope * COLUMN_BYTES + cell * sizeof<f64>(), slope);
  }
}
