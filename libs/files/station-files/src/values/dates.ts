import { isCalendarDate } from '@doseg/act';
import { plainKey } from '@doseg/text';
import type { Field } from '../columns/fields';
import type { DateOrder } from '../register';
import { textOf } from '../sheet';
import { type RowReader, shown } from './row-reader';

const MONTHS = ['jan', 'feb', 'mar', 'apr', 'ma[yj]', 'jun', 'jul', 'a[uv]g', 'sep', 'o[ck]t', 'nov', 'dec'];
const TIME_OF_DAY = /[T ]\s*\d\d?:\d\d(:\d\d([.,]\d+)?)?\s*([AP]M|Z|[+-]\d\d:?\d\d)?$/i;
const OPEN_ENDED = ['indefinite', 'unlimited', 'nedolocencas', 'zanedolocencas', 'neomejeno', 'dopreklica'];
/** Excel's day 0 lies this many days before 1970. */
const SERIAL_OF_1970 = 25_569;
const DAY_MS = 86_400_000;

/** The day that a spreadsheet counts with this number, as YYYY-MM-DD. */
export function dateOfSerial(serial: number): string {
  const date = new Date((Math.floor(serial) - SERIAL_OF_1970) * DAY_MS);
  return Number.isNaN(date.getTime()) ? '#NUM!' : date.toISOString().slice(0, 10);
}

/** Every day that a text can mean, as YYYY-MM-DD: none, one, or two for the likes of 01/02/2024. */
function parseDate(written: string, order?: DateOrder): string[] {
  if (written.length > 50) return [];
  const text = written.replace(TIME_OF_DAY, '').trim();
  // From 1954 to 2119: a smaller number is more likely a year or a slip.
  if (/^[2-7]\d{4}$/.test(text)) return [dateOfSerial(Number(text))];
  const parts = /^(\d{4})(\d\d)(\d\d)$/.exec(text)?.slice(1) ?? text.split(/[\s./,-]+/).filter(Boolean);
  if (parts.length !== 3) return [];

  const [first, second, third] = parts;
  const named = (part: string): boolean => /^\D/.test(part);
  let readings = [[third, second, first]];
  if (/^\d{4}$/.test(first)) readings = [parts];
  else if (named(first)) readings = [[third, first, second]];
  else if (!named(second) && !text.includes('.') && order !== 'dmy') {
    readings = [...(order === 'mdy' ? [] : readings), [third, first, second]];
  }
  const dates = readings.map(([year, month, day]) => {
    const number = named(month) ? MONTHS.findIndex((name) => new RegExp(`^${name}`, 'i').test(month)) + 1 : month;
    return `${year}-${String(number).padStart(2, '0')}-${day.padStart(2, '0')}`;
  });
  return [...new Set(dates.filter(isCalendarDate))];
}

export function readDate(row: RowReader, field: Field): string | undefined {
  return row.value(field, ({ column, cell }) => {
    const text = textOf(cell);
    if (field === 'valid_until' && OPEN_ENDED.includes(plainKey(text))) return undefined;
    const dates = parseDate(text, row.sheet.options.dateOrder ?? row.sheet.habits.dateOrder());
    if (dates.length === 1) return dates[0];
    if (dates.length === 0) {
      row.fault(column, `${shown(cell)} is not a date. Write it as 2024-12-31 or 31. 12. 2024, with the year in full.`);
    } else {
      const cause = `${shown(cell)} may be ${dates.join(' or ')}. Say which with --date-order dmy or --date-order mdy.`;
      row.doubt(column, '--date-order', cause);
    }
    return undefined;
  });
}
