// csv-parse either refuses 46°07'38"N or, with relax_quotes, silently joins the rows after a stray quotation mark.
// It is also slow on rows that differ in length from the first, as under a title. A property test holds the two
// together on sound files.

/** As many as Excel has. A longer row is cut one cell past this, so that its caller can refuse it cheaply. */
export const MAX_CSV_COLUMNS = 16_384;

export interface Row<Cell = string> {
  /** As a spreadsheet numbers it: from 1, counting empty rows. */
  readonly number: number;
  readonly cells: readonly Cell[];
}

export interface CsvRow extends Row {
  /** A quotation mark opens a cell in this row and nothing closes it properly. */
  readonly unclosedQuote?: true;
}

/** The rows of RFC 4180 text whose lines end in \n, without the empty ones. Cells are trimmed. */
export function* csvRows(text: string, delimiter: string): Generator<CsvRow> {
  const padded = new RegExp(`^\\s|\\s$|\\s[${delimiter}]|[${delimiter}]\\s`);
  for (let start = 0, number = 1; start < text.length; number++) {
    let end = endOf(text, '\n', start);
    const line = text.slice(start, end);
    let row: CsvRow | undefined;
    if (line.includes('"')) {
      const quoted = splitQuoted(text, start, delimiter);
      row = quoted ? { number, cells: quoted.cells } : { number, cells: [line], unclosedQuote: true };
      end = quoted?.end ?? end;
    } else if (line !== '') {
      const cells = line.split(delimiter, MAX_CSV_COLUMNS + 1);
      row = { number, cells: padded.test(line) ? cells.map((cell) => cell.trim()) : cells };
    }
    if (row?.cells.some(Boolean)) yield row;
    start = end + 1;
  }
}

function endOf(text: string, mark: string, from: number): number {
  const at = text.indexOf(mark, from);
  return at < 0 ? text.length : at;
}

/** A quotation mark is special only at the start of a cell, so that 46°07'38" needs no quoting. */
function splitQuoted(text: string, start: number, delimiter: string): { cells: string[]; end: number } | undefined {
  const cells: string[] = [];
  const endsCell = (at: number): boolean => at >= text.length || text[at] === delimiter || text[at] === '\n';
  for (let at = start; ; at++) {
    while (text[at] === ' ') at++;
    const from = at;
    if (text[at] === '"') {
      at = endOf(text, '"', at + 1);
      while (text[at + 1] === '"') at = endOf(text, '"', at + 2);
      if (at === text.length) return undefined;
      cells.push(
        text
          .slice(from + 1, at++)
          .replaceAll('""', '"')
          .trim(),
      );
      while (text[at] === ' ') at++;
      if (!endsCell(at)) return undefined;
    } else {
      while (!endsCell(at)) at++;
      cells.push(text.slice(from, at).trim());
    }
    if (text[at] !== delimiter || cells.length > MAX_CSV_COLUMNS) return { cells, end: at };
  }
}
