import { MAX_TEXT_LENGTH } from '@doseg/act';
import { plainKey, quoted } from '@doseg/text';
import type { Field } from '../columns/fields';
import { type Column, type Layout, missingColumn } from '../columns/layout';
import type { Findings } from '../findings';
import type { RegisterOptions } from '../register';
import { type Cell, type SheetRow, isFilled, textOf } from '../sheet';
import type { Habits } from './habits';

/** What the rows of one sheet share. */
export interface SheetContext {
  readonly layout: Layout;
  /** All the layout's columns. */
  readonly columns: readonly Column[];
  readonly options: RegisterOptions;
  readonly habits: Habits;
  readonly findings: Findings;
}

export interface Filled {
  readonly column: Column;
  readonly cell: Cell;
}

const NOTHING: readonly Filled[] = [];
const UNTIDY = /[^ -~À-ž]| {2}|^#/;
const INVISIBLE = /[\u00ad\u200b\u200e\u200f\u2060\ufeff]/g;
const SPREADSHEET_ERROR = /^#(?:[A-Z/0]+[!?]|N\/[AV])$/;

/**
 * One row's cells by field. A reader that finds a fault records it and returns undefined, as it does for an empty
 * cell, and the row goes on being read so that its other faults are found too.
 */
export class RowReader {
  faultCount = 0;
  readonly #filled = new Map<Field, Filled[]>();

  constructor(
    readonly row: SheetRow,
    readonly sheet: SheetContext,
  ) {
    sheet.columns.forEach((column) => {
      const cell = column.series ? this.#seriesOf(column.series) : (column.filling ?? row.cells[column.index]);
      if (isFilled(cell) && !this.#filled.get(column.field)?.push({ column, cell })) {
        this.#filled.set(column.field, [{ column, cell }]);
      }
    });
  }

  fault(column: Column | undefined, cause: string): void {
    this.faultCount++;
    this.sheet.findings.fault(cause, { row: this.row.number, column: column?.label });
  }

  /** A fault that is mended once for the whole column or file. */
  commonFault(column: Column | undefined, cause: string): void {
    this.faultCount++;
    this.sheet.findings.fault(cause, { column: column?.label });
  }

  /** A fault that an option settles. Each option is asked for once, at the first cell that needs it. */
  doubt(column: Column, option: string, cause: string): void {
    this.faultCount++;
    this.sheet.findings.doubt(option, cause, { row: this.row.number, column: column.label });
  }

  note(text: string): void {
    this.sheet.findings.note(text, this.row.number);
  }

  /** The field's cells that hold something. The columns of a series come as one list. */
  filled(field: Field): readonly Filled[] {
    return this.#filled.get(field) ?? NOTHING;
  }

  has(field: Field): boolean {
    return this.#filled.has(field);
  }

  /** Records that the row fills none of these fields, where that is so. */
  require(fields: readonly Field[], name: string, example: string): void {
    if (this.has(fields[0]) || fields.some((field) => this.has(field))) return;
    const column = fields.flatMap((field) => this.sheet.layout.get(field) ?? []).at(0);
    if (column) this.fault(column, `the ${name} is missing.`);
    else this.commonFault(undefined, missingColumn(name, example));
  }

  /** The value of a field. Where several columns hold it, they must agree. */
  value<T>(
    field: Field,
    read: (filled: Filled) => T | undefined,
    agree: (a: T, b: T) => boolean = Object.is,
  ): T | undefined {
    const all = this.#filled.get(field);
    if (!all) return undefined;
    if (all.length === 1) return read(all[0]);
    let first: { value: T; column: Column } | undefined;
    for (const filled of all) {
      const value = read(filled);
      if (value === undefined) continue;
      first ??= { value, column: filled.column };
      if (first.column !== filled.column && !agree(first.value, value)) {
        this.fault(filled.column, `${shown(filled.cell)} disagrees with the column ${quoted(first.column.label)}.`);
      }
    }
    return first?.value;
  }

  /** On one line and in one Unicode form, so that two ids that look the same are the same. */
  text(field: Field, maxLength = MAX_TEXT_LENGTH): string | undefined {
    return this.value(field, ({ column, cell }) => {
      if (typeof cell === 'string' && cell.length <= maxLength && !UNTIDY.test(cell)) return cell;
      const text = textOf(cell).normalize('NFC').replace(INVISIBLE, '').replace(/\s+/g, ' ').trim();
      if (text.length > maxLength) this.fault(column, `it is longer than ${maxLength} characters.`);
      else if (/[^ -~\u00a0-\uffff]/.test(text))
        this.fault(column, `${quoted(text)} holds a control character. Check --encoding.`);
      else if (SPREADSHEET_ERROR.test(text)) this.fault(column, `${text} is the error of a formula.`);
      else if (text === '') this.fault(column, 'it holds only invisible characters.');
      else return text;
      return undefined;
    });
  }

  /** One of some words, in any case and with or without accents. */
  keyword<T>(field: Field, words: ReadonlyMap<string, T>, expected: string): T | undefined {
    return this.value(field, ({ column, cell }) => {
      const value = words.get(textOf(cell)) ?? words.get(plainKey(textOf(cell)));
      if (value === undefined) this.fault(column, `${shown(cell)} is not ${expected}.`);
      return value;
    });
  }

  #seriesOf(indices: readonly number[]): Cell | undefined {
    const cells = indices.map((index) => this.row.cells[index] ?? '');
    return cells.some(isFilled) ? cells.map((cell) => (typeof cell === 'object' ? textOf(cell) : cell)) : undefined;
  }
}

/** A cell as a message shows it. */
export function shown(cell: Cell): string {
  return typeof cell === 'number' ? String(cell) : quoted(textOf(cell));
}

/** A table of keywords from each value's spellings. */
export function keywords<T>(spellings: readonly (readonly [T, string])[]): Map<string, T> {
  return new Map(spellings.flatMap(([value, words]) => words.split(' ').map((word) => [word, value] as const)));
}
