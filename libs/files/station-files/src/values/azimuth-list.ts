import { MAX_PATTERN_POINTS, partsCircleEvenly } from '@doseg/act';
import { type DecimalMark, quoted, readNumber } from '@doseg/text';
import { type Cell, isFilled, textOf } from '../sheet';
import { doubtfulNumber } from './doubtful-marks';
import type { Filled, RowReader } from './row-reader';

/** The usual list, which is JSON but for its commas and so is parsed natively. */
const PLAIN_LIST = /^(?:(?:0|[1-9]\d{0,3})(?:\.\d\d?)?(?: (?=.)|$))+$/;
const MAX_LIST_LENGTH = 40 * MAX_PATTERN_POINTS;

/** The items of a list in one cell, parted by spaces, semicolons, bars, slashes or commas. */
function splitList(text: string): string[] {
  const inner = text
    .replace(/^[[({]|[\])}]$/g, '')
    .replace(/ ?([:=]) ?/g, '$1')
    .trim();
  if (/[;|/]/.test(inner)) return withoutLastEmpty(inner.split(/[;|/]/).map((item) => item.trim()));
  if (/\s/.test(inner)) return inner.split(/\s+/).map((item) => item.replace(/,$/, ''));
  // With nothing else between the values, one comma is decimal and several are separators.
  return /^[^,.]*,[^,.]*$/.test(inner) ? [inner] : withoutLastEmpty(inner.split(','));
}

const withoutLastEmpty = (items: string[]): string[] => (items.at(-1) === '' ? items.slice(0, -1) : items);

const UNIT = /(?<=\d) ?(dB[WmkidR]?|k?W|%)(?![a-z])/gi;

/** A list without the one unit that stands after each value or after the last, as in "500 W 250 W". */
export function withoutUnit(cell: Cell): { bare: Cell; unit?: string } {
  const text = textOf(cell);
  if (text.length > MAX_LIST_LENGTH || !/[bw%]/i.test(text)) return { bare: cell };
  const marks = [...text.matchAll(UNIT)];
  const units = new Set(marks.map(([, unit]) => unit.toLowerCase().replace('%', 'percent')));
  const strip = (item: string | number): string | number => (typeof item === 'string' ? item.replace(UNIT, '') : item);
  const bare = typeof cell === 'object' ? cell.map(strip) : strip(cell);
  const count = typeof bare === 'object' ? bare.length : splitList(String(bare)).length;
  const endsList = typeof cell === 'string' && marks.length === 1 && cell.endsWith(marks[0][0]);
  return units.size === 1 && (marks.length === count || endsList) ? { bare, unit: [...units][0] } : { bare: cell };
}

/**
 * Values at equal steps clockwise from north, from one cell or a run of columns. `thousands` says that the values
 * are large enough for 1.200 to be in doubt.
 */
export function readAzimuthList(row: RowReader, { column, cell }: Filled, thousands = false): number[] | undefined {
  let values: number[] | string;
  if (typeof cell === 'number') values = [cell + 0];
  else if (cell.length > (typeof cell === 'string' ? MAX_LIST_LENGTH : MAX_PATTERN_POINTS + 1))
    values = `it has more than ${MAX_PATTERN_POINTS} values.`;
  else if (typeof cell !== 'string') values = numbersOf(cell);
  else if (PLAIN_LIST.test(cell)) values = JSON.parse(`[${cell.replaceAll(' ', ',')}]`) as number[];
  else values = numbersOf(splitList(cell));

  if (typeof values !== 'string') {
    if (partsCircleEvenly(values.length) || column.series) return values;
    if (partsCircleEvenly(values.length - 1) && values[0] === values.at(-1)) {
      row.note(`the last value in ${quoted(column.label)} is taken for 360°, as it repeats the first.`);
      return values.slice(0, -1);
    }
    values = `it has ${values.length} values, which do not part the circle evenly. Give 36, one for every 10° from north.`;
  }
  if (values.includes('--decimal-mark')) row.doubt(column, '--decimal-mark', values);
  else row.fault(column, values);
  return undefined;

  function numbersOf(items: readonly (string | number)[]): number[] | string {
    const numbers: number[] = [];
    for (const [i, item] of items.entries()) {
      const azimuthDeg = (360 * i) / items.length;
      const value =
        typeof item === 'number' ? item : numberOf(item, azimuthDeg, thousands, row.sheet.options.decimalMark);
      if (typeof value === 'string') {
        return `${column.series ? `at ${azimuthDeg}°` : `at value ${i + 1} of ${items.length}`}, ${value}`;
      }
      numbers.push(value + 0);
    }
    return numbers;
  }
}

/** An item's value or its fault. An item may name its azimuth, as in 10:1.5. */
function numberOf(item: string, azimuthDeg: number, thousands: boolean, mark?: DecimalMark): number | string {
  if (!isFilled(item)) return 'the value is missing.';
  const pair = /^([\d.,]{1,6})°?[:=](.*)$/.exec(item);
  if (pair && readNumber(pair[1])?.value !== azimuthDeg) {
    return `${quoted(item)} is out of step: the azimuths must go round from 0° in equal steps.`;
  }
  const reading = readNumber(pair?.[2] ?? item);
  if (!reading) return `${quoted(item)} is not a number.`;
  if (!thousands || reading.ifThousands === undefined) return reading.value;
  if (mark === undefined) return doubtfulNumber(item, reading.value, reading.ifThousands);
  return mark === reading.mark ? reading.value : reading.ifThousands;
}
