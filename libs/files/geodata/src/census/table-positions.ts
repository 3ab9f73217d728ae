import { invalidInput } from '@doseg/fault';
import { D96_TM, LAEA_EUROPE, WGS_84, axisOrderOf, converterTo3794 } from '@doseg/grid';
import { type CsvTable, parseNumber, quoted } from '@doseg/text';
import type { Reading } from '../reading';
import { type NumberReader, type Shape, keyOf, listed, numberFault } from './census';
import { GRID_ID_EXAMPLES, GRID_ID_KEYS, cellOfGridId } from './grid-id';
import { CRS_KEYS, crsOfTable } from './table-crs';

/** How the rows of a table are placed. */
export interface Positions {
  readonly columns: readonly number[];
  shapeOf(cells: readonly string[], numberIn: NumberReader, fault: (cause: string) => void): Shape | undefined;
}

const LONGITUDE = ['longitude', 'lon', 'long', 'lng', 'dolzina', 'zemljepisnadolzina'];
const LATITUDE = ['latitude', 'lat', 'sirina', 'zemljepisnasirina'];
const EASTING = ['easting', 'eastingm', 'e'];
const NORTHING = ['northing', 'northingm', 'n'];
export const POSITION_KEYS = [
  ...LONGITUDE,
  ...LATITUDE,
  ...EASTING,
  ...NORTHING,
  'x',
  'y',
  ...GRID_ID_KEYS,
  ...CRS_KEYS,
];

/** By the first of these that it has: longitude and latitude, easting and northing, x and y, the code of a grid cell. */
export async function findPositions(table: CsvTable, path: string, reading: Reading): Promise<Positions> {
  const columnsOf = (...names: (readonly string[])[]): number[] | undefined => {
    const columns = names.map((each) => columnOf(table, each, path));
    return columns.includes(-1) ? undefined : columns;
  };
  const { overrideEpsg } = reading;
  const degrees = (overrideEpsg ?? WGS_84) === WGS_84 && columnsOf(LONGITUDE, LATITUDE);
  if (degrees) return byCoordinates(table, degrees, WGS_84);
  const metres = columnsOf(EASTING, NORTHING);
  if (metres) return byCoordinates(table, metres, crsOfTable(table, metres, path, reading) ?? D96_TM);

  // Surveyors here call the northing x, and their older tables are in D48/GK: so x and y in metres need a system.
  const letters = columnsOf(['x'], ['y']);
  const inMetres = letters && Math.abs(parseNumber(table.rows.at(0)?.cells.at(letters[0]) ?? '')) > 180;
  const epsg = (inMetres && crsOfTable(table, letters, path, reading)) || WGS_84;
  if (letters && epsg !== WGS_84) return byCoordinates(table, await inAxisOrder(table, letters, epsg, path), epsg);
  const code = (!letters || inMetres) && (overrideEpsg ?? LAEA_EUROPE) === LAEA_EUROPE && columnsOf(GRID_ID_KEYS);
  if (code) {
    reading.onNewRule?.();
    return byGridId(table, code[0]);
  }
  const advice = 'in degrees. For D96/TM, head the columns easting and northing';
  if (letters) return byCoordinates(table, letters, WGS_84, advice);
  const needed = overrideEpsg
    ? `easting and northing in EPSG:${overrideEpsg}`
    : 'longitude and latitude, easting and northing, or GRD_ID';
  throw invalidInput(`${path}: it needs the columns ${needed}. It has ${listed(table.headings.cells)}.`);
}

function columnOf({ headings }: CsvTable, names: readonly string[], path: string): number {
  const keys = headings.cells.map(keyOf);
  const name = names.find((each) => keys.includes(each));
  if (name === undefined) return -1;
  if (keys.indexOf(name) === keys.lastIndexOf(name)) return keys.indexOf(name);
  throw invalidInput(`${path}, row ${headings.number}: two columns are headed "${name}".`);
}

async function inAxisOrder({ rows }: CsvTable, columns: number[], epsg: number, path: string): Promise<number[]> {
  const toGrid = await converterTo3794(epsg);
  for (const { cells } of rows) {
    const [x, y] = columns.map((column) => parseNumber(cells.at(column) ?? ''));
    const order = axisOrderOf(epsg, toGrid, x, y);
    if (order === 'as-given') return columns;
    if (order === 'swapped') return columns.toReversed();
  }
  throw invalidInput(`${path}: in EPSG:${epsg}, x or y may be the easting. Head the columns easting and northing.`);
}

async function byCoordinates(table: CsvTable, columns: number[], epsg: number, advice?: string): Promise<Positions> {
  const toGrid = await converterTo3794(epsg);
  const limits = epsg === WGS_84 ? [180, 90] : [1e7, 1e7];
  const expected = advice ?? `a coordinate in ${epsg === WGS_84 ? 'degrees' : `metres of EPSG:${epsg}`}`;
  return {
    columns,
    shapeOf(cells, numberIn, fault) {
      const [x, y] = columns.map((column, axis) => {
        const value = numberIn(cells.at(column));
        if (Math.abs(value) <= limits[axis]) return value;
        fault(`${quoted(table.headings.cells[column])}: ${numberFault(cells.at(column), value, expected)}`);
        return undefined;
      });
      return x === undefined || y === undefined ? undefined : { points: [toGrid(x, y)], areas: [] };
    },
  };
}

async function byGridId({ headings }: CsvTable, column: number): Promise<Positions> {
  const fromLaea = await converterTo3794(LAEA_EUROPE);
  return {
    columns: [column],
    shapeOf(cells, _, fault) {
      const code = cells.at(column) ?? '';
      const cell = cellOfGridId(code, fromLaea);
      if (!cell) fault(`${quoted(headings.cells[column])}: ${quoted(code)} is not a cell such as ${GRID_ID_EXAMPLES}`);
      return cell;
    },
  };
}
