// The receiver's terrain scan. It reads only the groups of four steps whose peaks rise above the steepest slope so far.
import { fourSteps, greatestOfFour, groundAtFourM, heightAddress } from './ground';
import { Field, SCAN_STEPS } from './layout';
import { pathAt } from './path';
import { peakAddresses } from './peaks';
import { SIGNAL } from './signal';
import { reserve } from './workspace';

/**
 * The cells of a square this wide share a beam: the peaks along the ray from its centre. Rays to one site never part, so
 * a sample is at most 2.13 cells from the centre's, which is at most 1.5 from the middle of its group.
 */
export const BEAM_CELLS = 4;
const GROUPS = SCAN_STEPS / 4;
const BEAM_PEAKS = reserve(4 * GROUPS);

/** Nearly along a row, rounding must not carry a sample onto the next cell, which may be missing. */
const SHORT_OF_WHOLE = 1 - 2e-7;

/** Raises the slope of each path to that of its steepest ground. One that only the plain reading can answer gets NaN. */
export function scanPaths(count: i32): void {
  let beam = -1;
  // A cell's horizon is usually as far away as its neighbour's, so that group is read first.
  let likely = 0;
  for (let i = 0; i < count; i++) {
    const path = pathAt(i);
    if (path.slope > path.slopeLimit) continue;
    const steps = min(path.wholeSteps, SCAN_STEPS);
    const cell = heightAddress(path.column, path.row);
    const east = f32x4.splat(f32(-path.east * SHORT_OF_WHOLE));
    const south = f32x4.splat(f32(-path.south * SHORT_OF_WHOLE));
    const altitudeM = f32x4.splat(f32(path.groundM + SIGNAL[Field.ReceiverHeightM]));
    const limit = f32x4.splat(path.slopeLimit);

    if (4 * likely >= steps) likely = 0;
    const first = slopesOfGroup(cell, east, south, altitudeM, likely, steps);
    let slope = greatestOfFour(f32x4.pmax(f32x4.splat(path.slope), first));
    if (!v128.any_true(f32x4.gt(slope, limit))) {
      const square = ((path.row / BEAM_CELLS) << 16) ^ (path.column / BEAM_CELLS);
      if (square !== beam) aimBeam(path.column & -BEAM_CELLS, path.row & -BEAM_CELLS);
      beam = square;
      let groups = groupsAbove(altitudeM, slope) & ((u64(1) << ((steps + 3) >> 2)) - 1) & ~(u64(1) << likely);
      for (; groups !== 0; groups &= groups - 1) {
        const group = i32(ctz(groups));
        const slopes = slopesOfGroup(cell, east, south, altitudeM, group, steps);
        likely = select(group, likely, v128.any_true(f32x4.gt(slopes, slope)));
        slope = greatestOfFour(f32x4.pmax(slope, slopes));
        if (v128.any_true(f32x4.gt(slopes, limit))) break;
      }
    }
    const steepest = f32x4.extract_lane(slope, 0);
    // Along a row or a column a missing corner may have no weight. And a path with no ground at all has a slope of 0.
    const mayBeBare =
      steepest < 0 && steepest === path.slope && !hasGround(slopesOfGroup(cell, east, south, altitudeM, 0, steps));
    path.slope = path.east * path.south === 0 || mayBeBare ? NaN : steepest;
  }
}

function hasGround(slopes: v128): bool {
  return v128.any_true(f32x4.eq(slopes, slopes));
}

function slopesOfGroup(cell: usize, east: v128, south: v128, altitudeM: v128, group: i32, last: i32): v128 {
  const steps = fourSteps(4 * group + 1, last);
  return f32x4.div(f32x4.sub(groundAtFourM(cell, f32x4.mul(east, steps), f32x4.mul(south, steps)), altitudeM), steps);
}

/** For the square with this north-west cell. */
function aimBeam(column: i32, row: i32): void {
  const centre = f32(BEAM_CELLS - 1) / 2;
  const toEast = f32(SIGNAL[Field.X] - column) - centre;
  const toSouth = f32(SIGNAL[Field.Y] - row) - centre;
  const distance = sqrt(toEast * toEast + toSouth * toSouth);
  const east = f32x4.splat(toEast / distance);
  const south = f32x4.splat(toSouth / distance);
  let middles = f32x4(2.5, 6.5, 10.5, 14.5);
  for (let group = 0; group < GROUPS; group += 4, middles = f32x4.add(middles, f32x4.splat(16))) {
    const steps = f32x4.pmin(middles, f32x4.splat(distance));
    const x = f32x4.add(f32x4.mul(east, steps), f32x4.splat(centre));
    const y = f32x4.add(f32x4.mul(south, steps), f32x4.splat(centre));
    const peaks = peakAddresses(column, row, x, y);
    let peaksM = v128.load32_zero(i32x4.extract_lane(peaks, 0));
    peaksM = v128.load32_lane(i32x4.extract_lane(peaks, 1), peaksM, 1);
    peaksM = v128.load32_lane(i32x4.extract_lane(peaks, 2), peaksM, 2);
    v128.store(BEAM_PEAKS + 4 * group, v128.load32_lane(i32x4.extract_lane(peaks, 3), peaksM, 3));
  }
}

/** A bit for each group whose peak rises above a line from the receiver. A falling line is lowest at a group's far end. */
function groupsAbove(altitudeM: v128, slope: v128): u64 {
  const lowestStep = f32x4.add(f32x4(1, 5, 9, 13), v128.and(f32x4.splat(3), f32x4.lt(slope, f32x4.splat(0))));
  const riseM = f32x4.mul(slope, f32x4.splat(16));
  // A centimetre lower, for the rounding.
  let lineM = f32x4.add(f32x4.sub(altitudeM, f32x4.splat(0.01)), f32x4.mul(slope, lowestStep));
  let groups: u64 = 0;
  for (let group = 0; group < GROUPS; group += 8) {
    const nearer = f32x4.gt(v128.load(BEAM_PEAKS + 4 * group), lineM);
    lineM = f32x4.add(lineM, riseM);
    const farther = f32x4.gt(v128.load(BEAM_PEAKS + 4 * group + 16), lineM);
    lineM = f32x4.add(lineM, riseM);
    groups |= u64(i32x4.bitmask(nearer) | (i32x4.bitmask(farther) << 4)) << group;
  }
  return groups;
}
