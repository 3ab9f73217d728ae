import { Fault, type Range, invalidInput, rangeFault } from '@doseg/fault';
import { type DecimalMark, csvTable, decimalMarksOf, decodeText, parseNumber, plainKey, quoted } from '@doseg/text';

const MAX_ROWS = 1_000_000;
const MAX_FAULTS = 100;

/** One row of inputs. Reading a cell that is wrong throws a fault that names its column. */
export class CaseRow {
  constructor(
    readonly cellOf: (column: string) => string,
    readonly decimalMark: DecimalMark | undefined,
  ) {}

  optionalNumber(column: string, range: Range): number | undefined {
    const text = this.cellOf(column);
    if (text === '') return undefined;
    const value = parseNumber(text, this.decimalMark);
    if (Number.isNaN(value))
      throw this.fault(column, `${quoted(text)} is not a number, or its decimal mark is unclear`);
    const fault = rangeFault(value, range);
    if (fault !== undefined) throw this.fault(column, fault);
    return value;
  }

  number(column: string, range: Range): number {
    const value = this.optionalNumber(column, range);
    if (value === undefined) throw this.fault(column, 'a value is needed');
    return value;
  }

  /** One of some words, however it is spaced or capitalised. */
  word<Word extends string>(column: string, words: readonly Word[]): Word | undefined {
    const text = this.cellOf(column);
    const word = words.find((known) => plainKey(known) === plainKey(text));
    if (text !== '' && word === undefined)
      throw this.fault(column, `${quoted(text)} is not one of ${words.join(', ')}`);
    return word;
  }

  fault(column: string, cause: string): Fault {
    return invalidInput(`"${column}": ${cause}.`);
  }
}

/** A propagation model, as a function of one row. */
export interface CaseModel {
  readonly requiredColumns: readonly string[];
  readonly optionalColumns: readonly string[];
  fieldDbuvm(row: CaseRow): number;
}

export interface Prediction {
  /** The row's `case`, else its number in the file. */
  readonly case: string;
  readonly fieldDbuvm: number;
}

/** The field of every row of a CSV file, or a fault that lists the rows that are wrong. */
export function predictCases(bytes: Uint8Array, fileName: string, model: CaseModel): Prediction[] {
  const columns = ['case', ...model.requiredColumns, ...model.optionalColumns];
  const known = new Set(columns.map(plainKey));
  const options = { isHeading: (cell: string) => known.has(plainKey(cell)), maxRows: MAX_ROWS };
  const { headings, rows, delimiter } = csvTable(decodeText(bytes, fileName).text, fileName, options);
  const keys = headings.cells.map(plainKey);
  const indexOf = new Map(columns.map((column) => [column, keys.indexOf(plainKey(column))]));
  const absent = model.requiredColumns.filter((column) => indexOf.get(column) === -1);
  if (absent.length > 0) throw invalidInput(`${fileName}: there is no column ${absent.join(', ')}.`);
  const doubled = columns.filter((column) => keys.lastIndexOf(plainKey(column)) !== indexOf.get(column));
  if (doubled.length > 0) throw invalidInput(`${fileName}: there are two columns ${doubled.join(', ')}.`);

  const numeric = columns.slice(1).flatMap((column) => rows.map(({ cells }) => cells[indexOf.get(column) ?? -1] ?? ''));
  const marks = [...decimalMarksOf(numeric)];
  const decimalMark = marks.length === 1 ? marks[0] : marks.length === 0 && delimiter === ',' ? '.' : undefined;
  const faults: string[] = [];
  const predictions: Prediction[] = [];
  for (const { number, cells, unclosedQuote } of rows) {
    const row = new CaseRow((column) => cells[indexOf.get(column) ?? -1] ?? '', decimalMark);
    try {
      if (unclosedQuote) throw invalidInput('a quotation mark is never closed.');
      if (cells.length < keys.findLastIndex((key) => known.has(key)) + 1 || cells.slice(keys.length).some(Boolean)) {
        throw invalidInput(`it has ${cells.length} cells, and the heading has ${keys.length}.`);
      }
      predictions.push({ case: row.cellOf('case') || String(number), fieldDbuvm: model.fieldDbuvm(row) });
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      if (faults.push(`${fileName}, row ${number}, ${error.message}`) === MAX_FAULTS) break;
    }
  }
  if (faults.length > 0) throw invalidInput(faults);
  return predictions;
}
