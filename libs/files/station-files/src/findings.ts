import { invalidInput } from '@doseg/fault';
import { quoted, someOf } from '@doseg/text';
import { MAX_FAULTS } from './limits';
import type { RegisterFault } from './register';

interface Spot {
  readonly row?: number;
  readonly column?: string;
}

const ROWS_NAMED = 5;

/** The faults and notes of one file, gathered so that the user sees them all at once. */
export class Findings {
  /** What the format calls the place of a station. */
  rowWord = 'row';
  readonly #faults = new Map<string, RegisterFault>();
  readonly #doubts = new Map<string, { first: RegisterFault; otherRows: Set<number> }>();
  readonly #notes = new Map<string, Set<number>>();

  constructor(readonly fileName: string) {}

  place(row?: number): string {
    return row === undefined ? this.fileName : `${this.fileName}, ${this.rowWord} ${row}`;
  }

  /** A fault of a whole column or file is kept once, however many rows run into it. */
  fault(cause: string, spot: Spot = {}): void {
    const fault = this.#faultAt(cause, spot);
    this.#faults.set(fault.message, fault);
    if (this.#faults.size >= MAX_FAULTS)
      throw invalidInput(`${this.fileName}: reading stopped at ${MAX_FAULTS} faults.`);
  }

  /** The doubts that one option settles become one fault: the first, with the rows of the others. */
  doubt(option: string, cause: string, spot: Required<Spot>): void {
    const doubt = this.#doubts.get(option) ?? { first: this.#faultAt(cause, spot), otherRows: new Set() };
    if (spot.row !== doubt.first.row) doubt.otherRows.add(spot.row);
    this.#doubts.set(option, doubt);
  }

  /** The same note on many rows becomes one line. */
  note(text: string, row?: number): void {
    const rows = this.#notes.get(text) ?? new Set();
    this.#notes.set(text, row === undefined ? rows : rows.add(row));
  }

  get faults(): RegisterFault[] {
    const doubts = [...this.#doubts.values()].map(({ first, otherRows }) => {
      if (otherRows.size === 0) return first;
      const rows = `${this.rowWord}${otherRows.size > 1 ? 's' : ''} ${someOf([...otherRows], ROWS_NAMED)}`;
      return { ...first, message: `${first.message} Likewise ${rows}.` };
    });
    return [...this.#faults.values(), ...doubts].sort((a, b) => (a.row ?? 0) - (b.row ?? 0));
  }

  get notes(): string[] {
    return [...this.#notes].map(([text, rowSet]) => {
      const rows = [...rowSet];
      if (rows.length <= 1) return `${this.place(rows.at(0))}: ${text}`;
      return `${this.fileName}, ${this.rowWord}s ${someOf(rows, ROWS_NAMED)}: ${text}`;
    });
  }

  #faultAt(cause: string, { row, column }: Spot): RegisterFault {
    return { row, column, message: `${this.place(row)}${column === undefined ? '' : `, ${quoted(column)}`}: ${cause}` };
  }
}
