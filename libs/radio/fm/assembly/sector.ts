import { BEARINGS, bearingOf } from './bearing';
import { Field } from './layout';
import { greater, lesser } from './numbers';
import { SIGNAL } from './signal';
import { reserve } from './workspace';

/** How the cell centres of a window lie from the selected site. Distances are in steps. */
@unmanaged
export class Sector {
  nearest!: f64;
  farthest!: f64;
  /** Whole bearings on both sides of every cell. `last` may be past a full turn. */
  first!: i32;
  last!: i32;
}
const SECTOR = changetype<Sector>(reserve(i32(offsetof<Sector>())));

/** Each call overwrites the last one's answer. */
export function sectorOf(column: i32, row: i32, columns: i32, rows: i32): Sector {
  const west = column - SIGNAL[Field.X];
  const east = west + (columns - 1);
  const north = row - SIGNAL[Field.Y];
  const south = north + (rows - 1);
  SECTOR.nearest = lengthOf(greater(0, greater(west, -east)), greater(0, greater(north, -south)));
  SECTOR.farthest = lengthOf(greater(-west, east), greater(-north, south));
  SECTOR.first = 0;
  SECTOR.last = BEARINGS;
  if (SECTOR.nearest === 0) return SECTOR;

  const holdsNorth = west < 0 && east >= 0 && south < 0;
  const a = cornerBearing(west, north, holdsNorth);
  const b = cornerBearing(east, north, holdsNorth);
  const c = cornerBearing(west, south, holdsNorth);
  const d = cornerBearing(east, south, holdsNorth);
  SECTOR.first = i32(lesser(lesser(a, b), lesser(c, d)));
  SECTOR.last = i32(greater(greater(a, b), greater(c, d))) + 1;
  return SECTOR;
}

function cornerBearing(east: f64, south: f64, holdsNorth: bool): f64 {
  return bearingOf(east, south) + (holdsNorth && east >= 0 ? BEARINGS : 0);
}

export function lengthOf(east: f64, south: f64): f64 {
  return sqrt(east * east + south * south);
}
