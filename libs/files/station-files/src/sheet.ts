import type { Station } from '@doseg/act';
import type { DecimalMark, Row } from '@doseg/text';
import type { Suppression } from './register';

/** Text as it was typed, or what a workbook or JSON holds as a number or a list. */
export type Cell = string | number | readonly (string | number)[];

export interface SheetRow extends Row<Cell | undefined> {
  readonly modifies?: true;
  /** The row as Doseg wrote it, which needs no interpreting. */
  readonly station?: Station;
  /** In JSON and in notices a value can be left out, which a merge does not take for an empty one. */
  readonly isSparse?: true;
}

/** What every format is turned into, so that one set of rules reads them all. */
export interface Sheet {
  readonly headings: readonly string[];
  /** What messages call each column, where that is not its heading. */
  readonly labels?: readonly string[];
  readonly rows: readonly SheetRow[];
  /** The text of each title above a table, and of each remark among its rows. */
  readonly captions?: readonly string[];
  /** The mark to expect where no number in the file shows one. */
  readonly usualDecimalMark?: DecimalMark;
  readonly suppressions?: readonly Suppression[];
}

const BLANK = /^(?:[-–—/]|n\/?a|null|none)?$/i;

/** Whether a cell holds more than one of the ways of writing "nothing". */
export function isFilled(cell: Cell | undefined): cell is Cell {
  return typeof cell === 'string' ? cell.length > 4 || (cell !== '' && !BLANK.test(cell)) : cell !== undefined;
}

export function textOf(cell: Cell): string {
  return typeof cell === 'object' ? cell.join(' ') : String(cell);
}
