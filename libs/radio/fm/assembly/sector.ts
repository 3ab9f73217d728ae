import { BEARINGS, bearingOf } from './bearing';
import { Slot } from './constants';
import { fastMax, fastMin, wholePart } from './numbers';
import { SIGNAL } from './signal';
import { reserve } from './workspace';

/** The range of distances, in steps, and of bearings from the selected site to the cell centres of a window. */
@unmanaged
export class Sector {
  nearest!: f64;
  farthest!: f64;
  /** The radials that enclose every cell. `last` may be past a full turn. */
  first!: i32;
  last!: i32;
}
const SECTOR = changetype<Sector>(reserve(i32(offsetof<Sector>())));

/** The result is valid until the next call. */
export function sectorOf(column: i32, row: i32, columns: i32, rows: i32): Sector {
  const west = column - SIGNAL[Slot.X];
  const east = west + (columns - 1);
  const north = row - SIGNAL[Slot.Y];
  const south = north + (rows - 1);
  SECTOR.nearest = lengthOf(fastMax(0, fastMax(west, -east)), fastMax(0, fastMax(north, -south)));
  SECTOR.farthest = lengthOf(fastMax(-west, east), fastMax(-north, south));
  SECTOR.first = 0;
  SECTOR.last = BEARINGS;
  if (SECTOR.nearest === 0) return SECTOR;

  const spansNorth = west < 0 && east >= 0 && south < 0;
  const a = cornerBearing(west, north, spansNorth);
  const b = cornerBearing(east, north, spansNorth);
  const c = cornerBearing(west, south, spansNorth);
  const d = cornerBearing(east, south, spansNorth);
  SECTOR.first = wholePart(fastMin(fastMin(a, b), fastMin(c, d)));
  SECTOR.last = wholePart(fastMax(fastMax(a, b), fastMax(c, d))) + 1;
  return SECTOR;
}

function cornerBearing(east: f64, south: f64, spansNorth: bool): f64 {
  return bearingOf(east, south) + (spansNorth && east >= 0 ? BEARINGS : 0);
}

export function lengthOf(east: f64, south: f64): f64 {
  return sqrt(east * east + south * south);
}
