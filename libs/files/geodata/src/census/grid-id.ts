// The codes of cells on the European statistical grid, which is in EPSG:3035. Each names a cell's south-west corner.
import type { ToGrid } from '@doseg/grid';
import type { Shape } from './census';

/** The properties that hold them, by their keys. */
export const GRID_ID_KEYS = ['grdid', 'gridid', 'cellcode', 'spatial'];

/** INSPIRE's: CRS3035RES1000mN2559000E4670000, with a country before it in Eurostat's long tables. */
const IN_FULL = /^(?:[A-Z]{2}_)?CRS3035RES(?<size>\d{1,6})(?<unit>m)N(?<north>\d{7})E(?<east>\d{7})$/i;
/** GEOSTAT's 1kmN2559E4670, and the EEA's 1kmE4670N2559. They leave out as many zeros as the size in metres ends in. */
const SHORT = [
  /^(?<size>\d{1,4})(?<unit>k?m)N(?<north>\d{2,7})E(?<east>\d{2,7})$/i,
  /^(?<size>\d{1,4})(?<unit>k?m)E(?<east>\d{2,7})N(?<north>\d{2,7})$/i,
];
const LARGEST_CELL_M = 100_000;
const COORDINATE_DIGITS = 7;

export const GRID_ID_EXAMPLES = '1kmN2559E4670 or CRS3035RES1000mN2559000E4670000';

/** The square that a code names, or undefined if it is no such code. */
export function cellOfGridId(code: string, fromLaea: ToGrid): Shape | undefined {
  const parts = (IN_FULL.exec(code) ?? SHORT[0].exec(code) ?? SHORT[1].exec(code))?.groups;
  if (!parts) return undefined;
  const sideM = Number(parts.size) * (parts.unit.length > 1 ? 1000 : 1);
  const zeros = '0'.repeat(String(sideM).length - String(sideM).replace(/0+$/, '').length);
  const [west, south] = [parts.east, parts.north].map((digits) =>
    Number(digits.length === COORDINATE_DIGITS ? digits : digits + zeros),
  );
  if (sideM === 0 || sideM > LARGEST_CELL_M || Math.max(west, south) >= 10 ** COORDINATE_DIGITS) return undefined;
  const [east, north] = [west + sideM, south + sideM];
  const corners = [fromLaea(west, south), fromLaea(east, south), fromLaea(east, north), fromLaea(west, north)];
  const ring = Float64Array.from([...corners, corners[0]].flatMap(({ eastingM, northingM }) => [eastingM, northingM]));
  return ring.every(Number.isFinite) ? { points: [], areas: [[ring]] } : undefined;
}
