import { type Range, rangeFault } from '@doseg/fault';
import { type NumberReading, plainKey, quoted, readNumber } from '@doseg/text';
import type { Field } from '../columns/fields';
import { asSeries } from '../columns/headings';
import type { Conversions } from '../columns/units';
import { textOf } from '../sheet';
import { settleMark, withGroupedDecimals } from './doubtful-marks';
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

/** A power in kW and again in whole dBW differs by less. */
export const POWER_TOLERANCE = 0.12;

const LIST = /^\[?(-?\d[\d.,]*[ ;|]+){3}-?\d/;

/** People write thousands of these, but hardly thousandths. */
const SMALL_UNITS = ['w', 'm', 'ft', 'v', 'mvm'];

/** A cell's number, and its unit: the cell's own or else the heading's. */
export interface WrittenNumber {
  readonly reading: NumberReading;
  readonly unit?: string;
}

export function numberWithUnit({ column, cell }: Filled, conversions: Conversions): WrittenNumber | undefined {
  const reading = typeof cell === 'number' ? { value: cell } : readNumber(textOf(cell));
  if (reading) return { reading, unit: column.qualifiers.find((word) => Object.hasOwn(conversions, word)) };

  const [, digits = '', suffix = ''] = /^(.{0,40}\d)\s?([a-z°][^\d]{0,12})$/i.exec(textOf(cell)) ?? [];
  const unit = suffix === '°' ? 'deg' : plainKey(suffix);
  const withUnit = Object.hasOwn(conversions, unit) ? readNumber(digits) : undefined;
  return withUnit && { reading: withUnit, unit };
}

export function readWithUnit(row: RowReader, filled: Filled, conversions: Conversions): WrittenNumber | undefined {
  const written = numberWithUnit(filled, conversions);
  if (written) return written;
  const { column, cell } = filled;
  const { field } = asSeries(column);
  if (field !== column.field && LIST.test(textOf(cell).slice(0, 200))) {
    const unit = column.qualifiers.find((word) => Object.hasOwn(conversions, word)) ?? 'erp';
    const rule = `--column ${quoted(`${field}_${unit}=${column.label}`)}`;
    row.doubt(column, rule, `${shown(cell)} is a list. If it is the power in each direction, give ${rule}.`);
    return undefined;
  }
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
      row.doubt(
        filled.column,
        '--power-unit',
        'the power has no unit. Put it in the heading, or give --power-unit w, kw or dbw.',
      );
      return undefined;
    }
    const isPossible = (value: number): boolean => rangeFault(convert(value), range) === undefined;
    const small = SMALL_UNITS.includes(unit);
    const reading = small ? written.reading : withGroupedDecimals(row, filled, written.reading);
    const number = settleMark(row, filled, reading, { small, isPossible });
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
