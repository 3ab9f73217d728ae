import { type Fault, invalidInput } from '@doseg/fault';
import type { CellObject, Range, WorkSheet } from '@e965/xlsx';
import { MAX_CELLS, MAX_COLUMNS, MAX_REGISTER_ROWS } from '../limits';
import type { Cell } from '../sheet';
import { dateOfSerial } from '../values/dates';
import { OTHER_ERROR } from './faults';

interface GridRow {
  readonly number: number;
  readonly cells: (Cell | undefined)[];
}

const DAYS_FROM_1900_TO_1904 = 1462;
/** By the codes of XLS, which SheetJS gives for every format. */
const ERRORS: Partial<Record<number, string>> = {
  0x00: '#NULL!',
  0x07: '#DIV/0!',
  0x0f: '#VALUE!',
  0x17: '#REF!',
  0x1d: '#NAME?',
  0x24: '#NUM!',
  0x2a: '#N/A',
};

/** The rows that hold something. Only cells that exist are visited: a sheet may state a range of billions. */
export function worksheetRows(
  sheet: WorkSheet,
  from1904: boolean,
  fileName: string,
  maxRows = MAX_REGISTER_ROWS,
): GridRow[] {
  const tooLarge = (limit: string): Fault => invalidInput(`${fileName}: it has more than the limit of ${limit}.`);
  let size = 0;
  const count = (cells: number): void => {
    size += cells;
    if (size > MAX_CELLS) throw tooLarge(`${MAX_CELLS} cells`);
  };
  const rows: GridRow[] = [];
  for (const [index, found] of Object.entries(sheet['!data'] ?? [])) {
    const cells: GridRow['cells'] = [];
    for (const [column, cell] of Object.entries(found)) {
      const value = valueOf(cell, from1904);
      if (value === '') continue;
      if (Number(column) >= MAX_COLUMNS) throw tooLarge(`${MAX_COLUMNS} columns`);
      cells[Number(column)] = value;
    }
    if (cells.length > 0) rows.push({ number: Number(index) + 1, cells });
    if (rows.length > maxRows) throw tooLarge(`${maxRows} rows`);
    count(cells.length);
  }
  for (const range of sheet['!merges'] ?? []) count(fillDown(rows, range));
  return rows;
}

function valueOf({ t: type, v: value, z: format }: CellObject, from1904: boolean): Cell {
  if (type === 'e') return ERRORS[Number(value)] ?? OTHER_ERROR;
  if (typeof value !== 'number') return String(value ?? '').trim();
  if (!Number.isFinite(value)) return '#NUM!';
  return showsDay(String(format ?? '')) ? dateOfSerial(value + (from1904 ? DAYS_FROM_1900_TO_1904 : 0)) : value;
}

/** Whether a number format has a day or a year, outside its literal text and its colours and conditions. */
function showsDay(format: string): boolean {
  return /[dy]/i.test(format.slice(0, 255).replace(/"[^"]*"|\[[^\]]*\]|\\./g, ''));
}

/** A cell merged down several rows, such as a site over its frequencies, holds for each. Returns the work done. */
function fillDown(rows: readonly GridRow[], { s: from, e: to }: Range): number {
  let [low, high] = [0, rows.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (rows[middle].number <= from.r) low = middle + 1;
    else high = middle;
  }
  const value = rows.at(low)?.number === from.r + 1 ? rows[low].cells[from.c] : undefined;
  let next = low + 1;
  while (value !== undefined && next < rows.length && rows[next].number <= to.r + 1) rows[next++].cells[from.c] = value;
  return (next - low) * (from.c + 1);
}
