import { invalidInput } from '@doseg/fault';
import { type GridPoint, toGridPoint } from '@doseg/grid';
import {
  type CsvTable,
  type DecimalMark,
  csvTable,
  decimalMarksOf,
  parseNumber,
  plainKey,
  quoted,
  readNumber,
} from '@doseg/text';
import { MAX_FEATURES } from '../vectors/limits';
import { MAX_PEOPLE, PEOPLE_PROPERTIES } from './attributes';

export interface CensusPoint extends GridPoint {
  readonly people: number;
}

interface CoordinateSystem {
  /** The headings of its two columns. */
  readonly x: readonly string[];
  readonly y: readonly string[];
  readonly limits: readonly number[];
  readonly expected: string;
  readonly place: (x: number, y: number) => GridPoint;
}

const DEGREES = {
  limits: [180, 90],
  expected: 'a coordinate in degrees',
  place: (longitude: number, latitude: number) => toGridPoint({ longitude, latitude }),
};
const PEOPLE_HEADINGS = PEOPLE_PROPERTIES.map(plainKey);
const SYSTEMS: readonly CoordinateSystem[] = [
  {
    ...DEGREES,
    x: ['longitude', 'lon', 'long', 'lng', 'dolzina', 'zemljepisnadolzina'],
    y: ['latitude', 'lat', 'sirina', 'zemljepisnasirina'],
  },
  {
    x: ['easting', 'eastingm', 'e'],
    y: ['northing', 'northingm', 'n'],
    limits: [5e6, 5e6],
    expected: 'a coordinate in D96/TM metres',
    place: (eastingM, northingM) => ({ eastingM, northingM }),
  },
  // Surveyors here call the northing x, and their older tables are in D48/GK: so x and y are taken only as degrees.
  { ...DEGREES, x: ['x'], y: ['y'], expected: 'in degrees. For D96/TM, head the columns easting and northing' },
];
const MAX_FAULTS_SHOWN = 20;

/** A unit in brackets is not a part of a heading's name. */
const keyOf = (heading: string): string => plainKey(heading.replace(/[([].*/s, ''));

/** The points of a CSV table with a position and a number of people in each row. */
export function parseCensusTable(text: string, fileName: string): CensusPoint[] {
  const known = new Set([...PEOPLE_HEADINGS, ...SYSTEMS.flatMap(({ x, y }) => [...x, ...y])]);
  const table = csvTable(text, fileName, { isHeading: (cell) => known.has(keyOf(cell)), maxRows: MAX_FEATURES });
  const { columns, system } = findColumns(table, fileName);
  const numberIn = numberReader(table, columns);
  const faults: string[] = [];
  const points = table.rows.map(({ number, cells, unclosedQuote }) => {
    const place = `${fileName}, row ${number}`;
    if (unclosedQuote) faults.push(`${place}: a quotation mark is not closed.`);
    if (cells.length > table.headings.cells.length && cells.slice(table.headings.cells.length).join('') !== '') {
      faults.push(`${place}: it has more cells than there are headings. Put a number with a comma in quotation marks.`);
    }
    const [x, y, people] = columns.map((column, i) => {
      const cell = cells.at(column) ?? '';
      const value = numberIn(cell);
      const isInRange = i < 2 ? Math.abs(value) <= system.limits[i] : value >= 0 && value <= MAX_PEOPLE;
      if (!isInRange && !unclosedQuote) {
        const cause = causeOf(cell, value, i < 2 ? system.expected : 'a number of people');
        faults.push(`${place}, ${quoted(table.headings.cells[column])}: ${cause}.`);
      }
      return value;
    });
    const { eastingM, northingM } = system.place(x, y);
    return { eastingM, northingM, people };
  });
  if (faults.length === 0) return points;
  const more = faults.length > MAX_FAULTS_SHOWN ? [`${fileName}: and ${faults.length - MAX_FAULTS_SHOWN} more.`] : [];
  throw invalidInput([...faults.slice(0, MAX_FAULTS_SHOWN), ...more]);
}

function findColumns({ headings }: CsvTable, fileName: string): { columns: number[]; system: CoordinateSystem } {
  const keys = headings.cells.map(keyOf);
  const columnOf = (names: readonly string[]): number => {
    const name = names.find((each) => keys.includes(each));
    if (name === undefined) return -1;
    if (keys.indexOf(name) === keys.lastIndexOf(name)) return keys.indexOf(name);
    throw invalidInput(`${fileName}, row ${headings.number}: two columns are headed "${name}".`);
  };
  for (const system of SYSTEMS) {
    const columns = [system.x, system.y, PEOPLE_HEADINGS].map(columnOf);
    if (!columns.includes(-1)) return { columns, system };
  }
  const found = headings.cells.slice(0, 12).map(quoted).join(', ');
  throw invalidInput(
    `${fileName}: it needs the columns longitude, latitude and population, or easting, northing and population. It has ${found}.`,
  );
}

/** The likes of 1.200 are settled by the decimal mark of the other numbers, which is sought only if one turns up. */
function numberReader({ rows }: CsvTable, columns: readonly number[]): (cell: string) => number {
  let marks: DecimalMark[] | undefined;
  return (cell) => {
    const value = parseNumber(cell);
    if (!Number.isNaN(value)) return value;
    marks ??= [...decimalMarksOf(rows.flatMap(({ cells }) => columns.map((column) => cells.at(column) ?? '')))];
    return marks.length === 1 ? parseNumber(cell, marks[0]) : NaN;
  };
}

function causeOf(cell: string, value: number, expected: string): string {
  if (cell === '') return 'it is empty';
  if (Number.isNaN(value) && readNumber(cell)) {
    return `${quoted(cell)} may have a decimal mark or a thousands mark. Save the file without thousands marks, and with more or fewer than three decimals`;
  }
  return `${quoted(cell)} is not ${expected}`;
}
