// The receiver's terrain scan. It reads only the groups of four steps whose peaks rise above the steepest slope so far.
import { SCAN_STEPS, Slot } from './constants';
import { fourSteps, greatestOfFour, groundAtFourM, heightAddress } from './ground';
import { pathAt } from './path';
import { peakAddresses } from './peaks';
import { SIGNAL } from './signal';
import { reserve } from './workspace';

/**
 * The cells of a square this wide share the peaks along one ray, from the square's centre to the site. Their paths converge,
 * so a sample is at most 2.13 cells from the ray's, which is at most 1.5 from the middle of its group: within a peak's 4.
 */
export const SQUARE_CELLS = 4;
const GROUPS = SCAN_STEPS / 4;
const RAY_PEAKS = reserve(4 * GROUPS);

/** On a path nearly along a row, rounding must not carry a sample onto the next cell, which may be missing. */
const JUST_UNDER_ONE = 1 - 2e-7;

/** Raises the slope of each path to that of its steepest ground. A path that needs the plain calculation gets NaN. */
export function scanPaths(count: i32): void {
  let loadedSquare = -1;
  // A cell's horizon is usually as far away as its neighbour's, so that group is read first.
  let horizonGroup = 0;
  for (let i = 0; i < count; i++) {
    const path = pathAt(i);
    if (path.slope > path.slopeLimit) continue;
    const steps = min(path.wholeSteps, SCAN_STEPS);
    const cell = heightAddress(path.column, path.row);
    const east = f32x4.splat(f32(-path.east * JUST_UNDER_ONE));
    const south = f32x4.splat(f32(-path.south * JUST_UNDER_ONE));
    const altitudeM = f32x4.splat(f32(path.groundM + SIGNAL[Slot.ReceiverHeightM]));
    const limit = f32x4.splat(path.slopeLimit);

    if (4 * horizonGroup >= steps) horizonGroup = 0;
    const first = slopesOfGroup(cell, east, south, altitudeM, horizonGroup, steps);
    let slope = greatestOfFour(f32x4.pmax(f32x4.splat(path.slope), first));
    if (!v128.any_true(f32x4.gt(slope, limit))) {
      const square = ((path.row / SQUARE_CELLS) << 16) ^ (path.column / SQUARE_CELLS);
      if (square !== loadedSquare) loadRayPeaks(path.column & -SQUARE_CELLS, path.row & -SQUARE_CELLS);
      loadedSquare = square;
      // One bit per group that is still to be read.
      let groups = groupsAbove(altitudeM, slope);
      groups &= (u64(1) << ((steps + 3) >> 2)) - 1; // Not beyond the site.
      groups &= ~(u64(1) << horizonGroup); // Read already.
      for (; groups !== 0; groups &= groups - 1) {
        const group = i32(ctz(groups));
        const slopes = slopesOfGroup(cell, east, south, altitudeM, group, steps);
        horizonGroup = select(group, horizonGroup, v128.any_true(f32x4.gt(slopes, slope)));
        slope = greatestOfFour(f32x4.pmax(slope, slopes));
        if (v128.any_true(f32x4.gt(slopes, limit))) break;
      }
    }
    const steepest = f32x4.extract_lane(slope, 0);
    // Two cases need the plain calculation. Along a row or a column, a missing corner may have no weight, and so not
    // count. And a path with no terrain at all has a slope of 0.
    const mayHaveNoTerrain =
      steepest < 0 && steepest === path.slope && !hasGround(slopesOfGroup(cell, east, south, altitudeM, 0, steps));
    path.slope = path.east * path.south === 0 || mayHaveNoTerrain ? NaN : steepest;
  }
}

function hasGround(slopes: v128): bool {
  return v128.any_true(f32x4.eq(slopes, slopes));
}

function slopesOfGroup(cell: usize, east: v128, south: v128, altitudeM: v128, group: i32, last: i32): v128 {
  const steps = fourSteps(4 * group + 1, last);
  return f32x4.div(f32x4.sub(groundAtFourM(cell, f32x4.mul(east, steps), f32x4.mul(south, steps)), altitudeM), steps);
}

/** Loads the peak of each group along the ray of the square with this north-west cell. */
function loadRayPeaks(column: i32, row: i32): void {
  const centre = f32(SQUARE_CELLS - 1) / 2;
  const toEast = f32(SIGNAL[Slot.X] - column) - centre;
  const toSouth = f32(SIGNAL[Slot.Y] - row) - centre;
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
    v128.store(RAY_PEAKS + 4 * group, v128.load32_lane(i32x4.extract_lane(peaks, 3), peaksM, 3));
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
    const nearer = f32x4.gt(v128.load(RAY_PEAKS + 4 * group), lineM);
    lineM = f32x4.add(lineM, riseM);
    const farther = f32x4.gt(v128.load(RAY_PEAKS + 4 * group + 16), lineM);
    lineM = f32x4.add(lineM, riseM);
    groups |= u64(i32x4.bitmask(nearer) | (i32x4.bitmask(farther) << 4)) << group;
  }
  return groups;
}
