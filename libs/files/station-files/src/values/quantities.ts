import { type Range, rangeFault } from '@doseg/fault';
import { type NumberReading, plainKey, quoted, readNumber } from '@doseg/text';
import type { Field } from '../columns/fields';
import type { Column } from '../columns/layout';
import { type Conversions, tidy } from '../columns/units';
import { textOf } from '../sheet';
import { type Filled, type RowReader, shown } from './row-reader';

/** What a column measures. */
export interface Quantity {
  readonly conversions: Conversions;
  /** In the unit that the conversions give. */
  readonly range: Range;
  /** The unit where neither the cell nor the heading has one. */
  readonly defaultUnit?: string;
  /** How far two columns that hold it may differ, as a share of the value. */
  readonly tolerance?: number;
}

/** People write thousands of these, but hardly thousandths. */
const SMALL_UNITS = ['w', 'm', 'ft', 'v', 'mvm'];

/** Ofcom writes 2 kW as 2.000,000: in watts that is an ordinary number, but in kW its comma may only group decimals. */
const SIX_DECIMALS = /^\d{1,3}\.\d{3},\d{3}$/;
const inDoubt = ({ value }: NumberReading): NumberReading => ({
  value: tidy(value / 1000),
  mark: '.',
  ifThousands: value,
});

/** A cell's number, and its unit: the cell's own or else the heading's. */
export function readWithUnit(
  row: RowReader,
  { column, cell }: Filled,
  conversions: Conversions,
): { reading: NumberReading; unit?: string } | undefined {
  const headed = column.qualifiers.find((word) => Object.hasOwn(conversions, word));
  const reading = typeof cell === 'number' ? { value: cell } : readNumber(textOf(cell));
  if (reading) return { reading, unit: headed };

  const [, digits = '', suffix = ''] = /^(.{0,40}\d)\s?([a-z°][^\d]{0,12})$/i.exec(textOf(cell)) ?? [];
  const unit = suffix === '°' ? 'deg' : plainKey(suffix);
  const withUnit = Object.hasOwn(conversions, unit) ? readNumber(digits) : undefined;
  if (withUnit) return { reading: withUnit, unit };
  const advice = /^\d{4}-\d\d-\d\d$/.test(textOf(cell)) ? ' A spreadsheet may have turned it into a date.' : '';
  row.fault(column, `${shown(cell)} is not a number.${advice}`);
  return undefined;
}

/** A field's value in the quantity's own unit, within its range. */
export function readQuantity(row: RowReader, field: Field, quantity: Quantity): number | undefined {
  if (!row.has(field)) return undefined;
  const { conversions, range, tolerance = 0 } = quantity;
  const read = (filled: Filled): number | undefined => {
    const written = readWithUnit(row, filled, conversions);
    if (!written) return undefined;
    const unit = written.unit ?? quantity.defaultUnit ?? '';
    const convert = conversions[unit];
    if (!convert) {
      row.commonFault(
        filled.column,
        'the power has no unit. Put it in the heading, or give --power-unit w, kw or dbw.',
      );
      return undefined;
    }
    const isPossible = (value: number): boolean => rangeFault(convert(value), range) === undefined;
    const small = SMALL_UNITS.includes(unit);
    const reading = !small && SIX_DECIMALS.test(textOf(filled.cell)) ? inDoubt(written.reading) : written.reading;
    const number = settle(row, filled, reading, { small, isPossible });
    if (number === undefined) return undefined;
    const value = convert(number) + 0;
    const fault = rangeFault(value, range);
    if (fault === undefined) return value;
    const converted = value === number ? '' : ` It is written as ${shown(filled.cell)}.`;
    row.fault(filled.column, Number.isNaN(value) ? `${shown(filled.cell)} is negative.` : `${fault}.${converted}`);
    return undefined;
  };
  return row.value(field, read, (a, b) => Math.abs(a - b) <= tolerance * Math.max(a, b));
}

/**
 * Decides whether 1.500 is one and a half or fifteen hundred. The file's other numbers must point to a reading, and
 * that reading must be the natural one for the unit or the only one possible.
 */
function settle(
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
  row.fault(column, doubtfulNumber(textOf(cell), value, ifThousands));
  return undefined;
}

const otherMark = (mark?: string): string => (mark === '.' ? ',' : '.');

function thousandsNote({ label }: Column, mark?: string): string {
  return `the ${mark === '.' ? 'point' : 'comma'} in ${quoted(label)} is read as a thousands mark, as the file's other numbers show.`;
}

export function doubtfulNumber(text: string, value: number, ifThousands: number): string {
  return `${quoted(text)} may be ${value} or ${ifThousands}. Say which mark is decimal with --decimal-mark point or --decimal-mark comma.`;
}
