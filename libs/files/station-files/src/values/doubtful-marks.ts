import { type NumberReading, quoted } from '@doseg/text';
import type { Column } from '../columns/layout';
import { tidy } from '../columns/units';
import { textOf } from '../sheet';
import type { Filled, RowReader } from './row-reader';

const SIX_DECIMALS = /^[+-]?\d{1,3}\.\d{3},\d{3}(?!\d)/;

/**
 * Ofcom writes 2 kW as 2.000,000: in watts that is an ordinary number, but in kW its comma may only group decimals.
 * No count of thousands starts with a zero, so a cell such as 0.040,000 settles that for its whole column.
 */
export function withGroupedDecimals(row: RowReader, { column, cell }: Filled, reading: NumberReading): NumberReading {
  const text = textOf(cell);
  if (reading.mark !== ',' || !/^[+-]?\d{1,3}\.\d{3},/.test(text)) return reading;
  const value = tidy(reading.value / 1000);
  if (row.sheet.habits.groupsDecimals(column)) return { value };
  return SIX_DECIMALS.test(text) ? { value, mark: '.', ifThousands: reading.value } : reading;
}

/**
 * Decides whether 1.500 is one and a half or fifteen hundred. The file's other numbers must point to a reading, and
 * that reading must be the natural one for the unit or the only one possible.
 */
export function settleMark(
  row: RowReader,
  { column, cell }: Filled,
  { value, mark, ifThousands }: NumberReading,
  { small, isPossible }: { small: boolean; isPossible: (value: number) => boolean },
): number | undefined {
  if (ifThousands === undefined) return value;
  const { options, habits } = row.sheet;
  if (options.decimalMark) return options.decimalMark === mark ? value : ifThousands;
  if (!small && !isPossible(ifThousands) && habits.columnMark(column) !== otherMark(mark)) return value;

  const likely = habits.likelyMark(column);
  if (likely === mark && (!small || habits.columnMark(column) === mark || !isPossible(ifThousands))) return value;
  if (likely === otherMark(mark) && small) {
    row.note(thousandsNote(column, mark));
    return ifThousands;
  }
  row.doubt(column, '--decimal-mark', doubtfulNumber(textOf(cell), value, ifThousands));
  return undefined;
}

const otherMark = (mark?: string): string => (mark === '.' ? ',' : '.');

function thousandsNote({ label }: Column, mark?: string): string {
  return `the ${mark === '.' ? 'point' : 'comma'} in ${quoted(label)} is read as a thousands mark, as the file's other numbers show.`;
}

export function doubtfulNumber(text: string, value: number, ifThousands: number): string {
  return `${quoted(text)} may be ${value} or ${ifThousands}. Say which mark is decimal with --decimal-mark point or --decimal-mark comma.`;
}
