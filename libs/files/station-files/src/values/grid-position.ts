import { type ConvertersOf, D48_GK, D96_TM, type Position, WGS_84, epsgOfName, toPosition } from '@doseg/grid';
import { plainKey } from '@doseg/text';
import type { Field } from '../columns/fields';
import type { Column } from '../columns/layout';
import { TO_METRES } from '../columns/units';
import { textOf } from '../sheet';
import { onOtherGrid, onSloveneGrid } from './grid-axes';
import { readWithUnit } from './quantities';
import { type RowReader, type SheetContext, shown } from './row-reader';

const GRID_FIELDS = ['easting', 'northing', 'x', 'y'] as const;
const SLOVENE_GRIDS = new Map<number | undefined, string>([
  [D96_TM, 'D96/TM'],
  [D48_GK, 'D48/GK'],
]);

function gridOfColumn({ qualifiers, label }: Column): number | undefined {
  const words = [...qualifiers, /^gk[xy]$/.test(plainKey(label)) ? 'gk' : ''];
  return words.map(epsgOfName).find((epsg) => epsg !== undefined && epsg !== WGS_84);
}

/** The EPSG code of the grid that the row's `crs` column names. */
export function gridOfRow(row: RowReader): number | undefined {
  const system = row.value('crs', ({ column, cell }) => {
    const epsg = epsgOfName(textOf(cell));
    if (epsg === undefined) {
      const advice = "write D96/TM, D48/GK, WGS 84, or the EPSG code of a neighbour's grid";
      row.fault(column, `${shown(cell)} is not a known system: ${advice}.`);
    }
    return epsg;
  });
  return system === WGS_84 ? undefined : system;
}

/** Whether a row may need a grid other than D96/TM, which is slow to load. */
export function mayUseOtherGrids({ layout, options }: SheetContext): boolean {
  const columns = GRID_FIELDS.flatMap((field) => layout.get(field) ?? []);
  const usual = epsgOfName(options.grid ?? 'd96');
  return columns.some((column) => layout.has('crs') || (gridOfColumn(column) ?? usual) !== D96_TM);
}

export function readGridPosition(
  row: RowReader,
  fields: readonly [Field, Field],
  convertersOf: ConvertersOf | undefined,
): Position | undefined {
  // A register may give a site on both grids, and then the present one counts.
  const columnOf = (field: Field) => row.filled(field).find(({ column }) => gridOfColumn(column) !== D48_GK);
  const [first, second] = fields.map((field) => {
    row.require([field], field, field);
    const filled = columnOf(field) ?? row.filled(field).at(0);
    const reading = filled && readWithUnit(row, filled, { m: TO_METRES.m })?.reading;
    return filled && reading && { column: filled.column, metres: reading.ifThousands ?? reading.value };
  });
  if (!first || !second) return undefined;

  const stated = new Set([gridOfRow(row), gridOfColumn(first.column), gridOfColumn(second.column)]);
  stated.delete(undefined);
  if (stated.size > 1) {
    const [one, other] = [...stated].map((epsg) => SLOVENE_GRIDS.get(epsg) ?? `EPSG:${epsg}`);
    row.fault(first.column, `the coordinates are said to be in both ${one} and ${other}.`);
    return undefined;
  }
  const byLetters = fields[0] === 'x';
  const said = [...stated].at(0);
  const isSlovenian = said === undefined || SLOVENE_GRIDS.has(said);
  if (!isSlovenian) return convertersOf && onOtherGrid(row, [first, second], byLetters, said, convertersOf);
  const point = onSloveneGrid(row, [first, second], byLetters);
  const epsg = point && (said ?? assumedGrid(row, byLetters));
  if (!point || epsg === undefined) return undefined;
  const onGrid = epsg === D96_TM ? point : convertersOf?.(epsg).toGrid(point.eastingM, point.northingM);
  return onGrid && toPosition(onGrid);
}

/** For a row that names none. */
function assumedGrid(row: RowReader, byLetters: boolean): number | undefined {
  const { grid } = row.sheet.options;
  if (grid) return epsgOfName(grid);
  if (byLetters) {
    row.commonFault(
      undefined,
      'X and Y may be in D96/TM or in D48/GK, which lie 600 m apart. Say which with --station-crs d96 or --station-crs d48.',
    );
    return undefined;
  }
  row.sheet.findings.note('eastings and northings are read as D96/TM. For D48/GK, give --station-crs d48.');
  return D96_TM;
}
