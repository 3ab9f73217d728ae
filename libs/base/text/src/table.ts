import { invalidInput } from '@doseg/fault';
import { type CsvRow, MAX_CSV_COLUMNS, type Row, csvRows } from './csv';

const DELIMITERS = [',', ';', '\t', '|'];
const MAX_TITLE_ROWS = 50;
const HEADING_SEARCH_CHARACTERS = 200_000;

export interface CsvTable {
  readonly delimiter: string;
  /** The rows above the headings. */
  readonly titles: readonly Row[];
  readonly headings: Row;
  /** The rows under the headings, without the empty ones. */
  readonly rows: readonly CsvRow[];
}

export interface TableOptions {
  /** Whether a cell is a heading that the caller knows. It finds the delimiter, and the headings under any titles. */
  readonly isHeading: (cell: string) => boolean;
  readonly maxRows: number;
  readonly maxCells?: number;
}

/** The first of the early rows with the most known headings, and how many it has. */
export function findHeadings<Cell>(
  rows: Iterable<Row<Cell>>,
  isHeading: (cell: Cell) => boolean,
): { row: Row<Cell>; known: number } | undefined {
  let best: { row: Row<Cell>; known: number } | undefined;
  let seen = 0;
  for (const row of rows) {
    const known = new Set(row.cells.slice(0, MAX_CSV_COLUMNS).filter(isHeading)).size;
    if (!best || known > best.known) best = { row, known };
    // No title names four columns.
    if (known >= 4 || ++seen > MAX_TITLE_ROWS) break;
  }
  return best;
}

/** Decoded text as a table, whichever of comma, semicolon, tab and bar parts its cells. */
export function csvTable(text: string, fileName: string, options: TableOptions): CsvTable {
  const { isHeading, maxRows, maxCells = Infinity } = options;
  const start = text.slice(0, HEADING_SEARCH_CHARACTERS);
  let best: { delimiter: string; row: Row; known: number } | undefined;
  for (const delimiter of DELIMITERS.filter((mark) => mark === ',' || start.includes(mark))) {
    const found = findHeadings(csvRows(start, delimiter), isHeading);
    if (found && (!best || (found.known - best.known || found.row.cells.length - best.row.cells.length) > 0)) {
      best = { delimiter, ...found };
    }
  }
  if (!best) throw invalidInput(`${fileName}: it is empty.`);

  const titles: Row[] = [];
  const rows: CsvRow[] = [];
  let cellCount = 0;
  for (const row of csvRows(text, best.delimiter)) {
    cellCount += row.cells.length;
    if (cellCount > maxCells) throw invalidInput(`${fileName}: it has more than the limit of ${maxCells} cells.`);
    if (row.cells.length > MAX_CSV_COLUMNS) {
      throw invalidInput(`${fileName}, row ${row.number}: it has more than the limit of ${MAX_CSV_COLUMNS} columns.`);
    }
    if (row.number < best.row.number) titles.push(row);
    if (row.number > best.row.number && rows.push(row) > maxRows) {
      throw invalidInput(`${fileName}: it has more than the limit of ${maxRows} rows.`);
    }
  }
  return { delimiter: best.delimiter, titles, headings: best.row, rows };
}
