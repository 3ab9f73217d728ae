import { type GridPoint, type Position, toPosition } from '@doseg/grid';
import { plainKey } from '@doseg/text';
import type { Field } from '../columns/fields';
import type { Column } from '../columns/layout';
import { TO_METRES } from '../columns/units';
import type { StationGrid } from '../register';
import { readWithUnit } from './quantities';
import { type RowReader, type SheetContext, keywords } from './row-reader';

/** Takes a point from D48/GK to D96/TM. */
export type FromD48 = (point: GridPoint) => GridPoint;

const SYSTEMS = keywords<StationGrid | 'degrees'>([
  ['d96', 'd96 d96tm tm 3794 epsg3794'],
  ['d48', 'd48 d48gk gk 3912 epsg3912'],
  ['degrees', 'wgs84 wgs etrs89 4326 epsg4326 4258 epsg4258'],
]);
const GRID_FIELDS = ['easting', 'northing', 'x', 'y'] as const;
/** Gauss-Krüger coordinates are also written in full: with the zone's number, and from the equator. */
const FULL_FORM_M = 5_000_000;
/** Slovenia and some hundreds of kilometres around it. */
const EASTINGS_M = { min: 100_000, max: 900_000 };
const NORTHINGS_M = { min: -400_000, max: 600_000 };
/** In Slovenia every easting is above this and every northing below. */
const BETWEEN_THE_AXES_M = 300_000;

function gridOfColumn({ qualifiers, label }: Column): StationGrid | undefined {
  const words = [...qualifiers, /^gk[xy]$/.test(plainKey(label)) ? 'gk' : ''];
  return words.map((word) => SYSTEMS.get(word)).find((system) => system === 'd96' || system === 'd48');
}

export function gridOfRow(row: RowReader): StationGrid | undefined {
  const system = row.keyword('crs', SYSTEMS, 'a known system: write D96/TM, D48/GK or WGS 84');
  return system === 'degrees' ? undefined : system;
}

/** Whether a row may need the datum shift, which is slow to load. */
export function mayUseD48({ layout, options }: SheetContext): boolean {
  const columns = GRID_FIELDS.flatMap((field) => layout.get(field) ?? []);
  return columns.some((column) => layout.has('crs') || (gridOfColumn(column) ?? options.grid) === 'd48');
}

export function readGridPosition(
  row: RowReader,
  fields: readonly [Field, Field],
  fromD48: FromD48 | undefined,
): Position | undefined {
  // A register may give a site on both grids, and then the present one counts.
  const columnOf = (field: Field) => row.filled(field).find(({ column }) => gridOfColumn(column) !== 'd48');
  const [first, second] = fields.map((field) => {
    row.require([field], field, field);
    const filled = columnOf(field) ?? row.filled(field).at(0);
    const reading = filled && readWithUnit(row, filled, { m: TO_METRES.m })?.reading;
    if (!filled || !reading) return undefined;
    const metres = reading.ifThousands ?? reading.value;
    return { column: filled.column, metres: metres > 4_000_000 ? metres - FULL_FORM_M : metres };
  });
  if (!first || !second) return undefined;

  // Surveyors call the northing X, and GIS programs the easting.
  const byLetters = fields[0] === 'x';
  const [east, north] = byLetters && first.metres < second.metres ? [second, first] : [first, second];
  const within = (metres: number, { min, max }: typeof EASTINGS_M): boolean => metres >= min && metres <= max;
  const written = `${first.metres}, ${second.metres}`;
  if (east.metres < BETWEEN_THE_AXES_M && north.metres > BETWEEN_THE_AXES_M) {
    row.fault(east.column, `${written} lies far from Slovenia. Are easting and northing swapped?`);
  } else if (!within(east.metres, EASTINGS_M) || !within(north.metres, NORTHINGS_M)) {
    row.fault(east.column, `${written} is not a place in metres of D96/TM or D48/GK.`);
  } else if (byLetters && (east.metres < BETWEEN_THE_AXES_M || north.metres > BETWEEN_THE_AXES_M)) {
    row.fault(east.column, `either of ${written} may be the easting. Name the columns easting and northing.`);
  } else {
    const point = { eastingM: east.metres, northingM: north.metres };
    const grid = gridOf(row, [east.column, north.column], byLetters);
    if (grid === 'd96') return toPosition(point);
    if (grid === 'd48' && fromD48) return toPosition(fromD48(point));
  }
  return undefined;
}

function gridOf(row: RowReader, columns: readonly Column[], byLetters: boolean): StationGrid | undefined {
  const stated = new Set([gridOfRow(row), ...columns.map(gridOfColumn)].filter((grid) => grid !== undefined));
  if (stated.size > 1) {
    row.fault(columns[0], 'the coordinates are said to be in both D96/TM and D48/GK.');
    return undefined;
  }
  const grid = [...stated].at(0) ?? row.sheet.options.grid;
  if (grid) return grid;
  if (byLetters) {
    row.commonFault(
      undefined,
      'X and Y may be in D96/TM or in D48/GK, which lie 600 m apart. Say which with --station-crs d96 or --station-crs d48.',
    );
    return undefined;
  }
  row.sheet.findings.note('eastings and northings are read as D96/TM. For D48/GK, give --station-crs d48.');
  return 'd96';
}
