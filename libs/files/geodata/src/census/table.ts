import { type CsvTable, type DecimalMark, csvTable, decimalMarksOf, parseNumber, plainKey } from '@doseg/text';
import type { Reading } from '../reading';
import { MAX_FEATURES } from '../vectors/limits';
import { type Census, type CensusChoices, type NumberReader, keyOf } from './census';
import { PEOPLE_PROPERTIES } from './people-property';
import { POSITION_KEYS, findPositions } from './table-positions';

const PEOPLE_KEYS = PEOPLE_PROPERTIES.map(plainKey);

/** A CSV table with a position, or the code of a grid cell, and a number of people in each row. */
export async function parseCensusTable(
  text: string,
  path: string,
  reading: Reading & Pick<CensusChoices, 'populationField'>,
): Promise<Census> {
  const known = new Set([...PEOPLE_KEYS, ...POSITION_KEYS, keyOf(reading.populationField ?? PEOPLE_KEYS[0])]);
  known.delete('');
  const table = csvTable(text, path, { isHeading: (cell) => known.has(keyOf(cell)), maxRows: MAX_FEATURES });
  const { rows, headings } = table;
  const positions = await findPositions(table, path, reading);
  const keys = headings.cells.map(keyOf);
  const placeOf = (row: number): string => `${path}, row ${rows[row].number}`;
  return {
    ...{ path, isTable: true, properties: headings.cells, placeOf, rowCount: rows.length },
    positional: positions.columns,
    version1People: PEOPLE_KEYS.map((key) => keys.indexOf(key))
      .filter((column) => column >= 0)
      .slice(0, 1),
    damage: rows.flatMap(({ cells, unclosedQuote }, row) => {
      if (unclosedQuote) return `${placeOf(row)}: a quotation mark is not closed.`;
      if (cells.length <= keys.length || cells.slice(keys.length).join('') === '') return [];
      return `${placeOf(row)}: it has more cells than there are headings. Put a number with a comma in quotation marks.`;
    }),
    valueOf: (row, column) => rows[row].cells.at(column) || undefined,
    numberReader: (people) => numberReader(table, [...positions.columns, ...people]),
    shapeOf: (row, numberIn, faults) =>
      positions.shapeOf(rows[row].cells, numberIn, (cause) => faults.push(`${placeOf(row)}, ${cause}.`)),
  };
}

/** The likes of 1.200 are settled by the decimal mark of the other numbers, which is sought only if one turns up. */
function numberReader({ rows }: CsvTable, columns: readonly number[]): NumberReader {
  let marks: DecimalMark[] | undefined;
  return (cell = '') => {
    const value = parseNumber(String(cell));
    if (!Number.isNaN(value)) return value;
    marks ??= [...decimalMarksOf(rows.flatMap(({ cells }) => columns.map((column) => cells.at(column) ?? '')))];
    return marks.length === 1 ? parseNumber(String(cell), marks[0]) : NaN;
  };
}
