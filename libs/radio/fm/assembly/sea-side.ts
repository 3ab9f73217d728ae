// A path's share of sea: interpolated between the radials on both sides if they agree, else counted along the path.
import { BEARINGS, directionOf } from './bearing';
import { Slot } from './constants';
import { fastMin, interpolate, wholePart } from './numbers';
import { Path } from './path';
import { entryAddress, reserveRadialCache } from './radial-cache';
import { countSeaSteps } from './sea-steps';
import { Sector } from './sector';
import { SIGNAL } from './signal';

/** Radials agree when they differ by less than this share of the path's land. */
const TOLERANCE = 0.002;
/** A path between two radials that disagree is counted, and may meet this much more sea than either. */
const SEA_SHARE_ALLOWANCE = 0.1;

/** A radial's cached count: every length from `from` to `to` steps has `seaSteps` over sea. */
@unmanaged
class Radial {
  siteId!: u32;
  seaSteps!: i32;
  from!: u16;
  to!: u16;
}

const SITES: u32 = 128;
const RADIALS = reserveRadialCache(SITES, offsetof<Radial>());

/** How many of a radial's first steps are over sea. */
function seaStepsAlong(bearing: i32, steps: i32): i32 {
  const siteId = u32(wholePart(SIGNAL[Slot.SiteId]));
  const radial = changetype<Radial>(entryAddress(RADIALS, SITES, offsetof<Radial>(), siteId, bearing));
  if (radial.siteId !== siteId || steps < i32(radial.from) || steps > i32(radial.to))
    updateCount(radial, bearing, steps);
  return radial.seaSteps;
}

/** Moves the cached count to another length, counting only the steps in between. */
function updateCount(radial: Radial, bearing: i32, steps: i32): void {
  const siteId = u32(wholePart(SIGNAL[Slot.SiteId]));
  if (radial.siteId !== siteId) {
    radial.siteId = siteId;
    radial.seaSteps = 0;
    radial.from = radial.to = 0;
  }
  const direction = directionOf(bearing & (BEARINGS - 1));
  const change =
    steps > i32(radial.to)
      ? countSeaSteps(direction.east, direction.south, radial.to, steps)
      : -countSeaSteps(direction.east, direction.south, steps, radial.from);
  radial.seaSteps += change;
  radial.from = u16(change === 0 ? min(i32(radial.from), steps) : steps);
  radial.to = u16(change === 0 ? max(i32(radial.to), steps) : steps);
}

export function seaShareOf(path: Path): f64 {
  const steps = path.wholeSteps;
  const bearing = wholePart(path.bearing);
  const left = seaStepsAlong(bearing, steps);
  const right = seaStepsAlong(bearing + 1, steps);
  if (left + right === 0) return 0;
  // A path may count a step more or fewer than two radials that are equal.
  const agree = abs(right - left) + 1 <= TOLERANCE * (steps - left);
  const seaSteps = agree
    ? interpolate(left, right, path.bearing - bearing)
    : f64(countSeaSteps(path.east, path.south, 0, steps));
  return seaSteps / path.steps;
}

/** An upper bound on `seaShareOf` in the sector. */
export function greatestSeaShare(sector: Sector): f64 {
  let most = 0;
  for (let bearing = sector.first; bearing <= sector.last; bearing++) {
    // Counting to both ends caches the count for every cell between them, unless a coast lies there.
    seaStepsAlong(bearing, wholePart(sector.nearest));
    most = max(most, seaStepsAlong(bearing, wholePart(sector.farthest)));
  }
  return most === 0 ? 0 : fastMin(1, most / sector.nearest + SEA_SHARE_ALLOWANCE);
}
