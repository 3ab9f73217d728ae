// The register can hold what a typed table is never trusted to mean, such as a pattern of 35 values or a holder called
// "n/a". Doseg writes such a station as a row marked `literal`, with its text in JSON's quotation marks.
import { type Station, type StationChanges, validStation, withChanges } from '@doseg/act';
import { invalidInput, messageOf } from '@doseg/fault';
import { quoted } from '@doseg/text';
import type { Findings } from '../findings';
import { ownColumnsOf, parseOwnValue } from '../own-columns';
import { type Sheet, type SheetRow, textOf } from '../sheet';

export const LITERAL = { heading: 'literal', mark: 'yes' };

/** Nothing is left that a spreadsheet would run or change, or that a reader of CSV would trim. */
export function literalText(text: string): string {
  const escaped = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(text).replace(/[^ -~À-ž]|[;']|(?<=^")[ =+\-@]/g, escaped);
}

/** The sheet with a station in each row that is marked. One that cannot be read is among the faults, and is left out. */
export function withLiteralRows(sheet: Sheet, findings: Findings): Sheet {
  const marks = sheet.headings.indexOf(LITERAL.heading);
  if (marks < 0) return sheet;
  const rows = sheet.rows.flatMap((row) => {
    try {
      return row.cells[marks] === LITERAL.mark ? { ...row, station: stationOf(row, sheet.headings) } : row;
    } catch (error) {
      for (const cause of messageOf(error).split('\n')) findings.fault(cause, { row: row.number });
      return [];
    }
  });
  return { ...sheet, headings: sheet.headings.with(marks, ''), rows };
}

function stationOf({ cells }: SheetRow, headings: readonly string[]): Station {
  const written = headings.map((heading, i) => [heading, textOf(cells[i] ?? '')] as const);
  const { id, [LITERAL.heading]: _mark, ...filled } = Object.fromEntries(written.filter(([, text]) => text !== ''));
  const band = 'frequency_khz' in filled ? 'mf' : 'fm';
  const values = Object.entries(filled).map(([heading, text]) => {
    const column = ownColumnsOf(band).find((own) => own.heading === heading);
    if (!column)
      throw invalidInput(`a literal row has only Doseg's own columns, and ${quoted(heading)} is none of them.`);
    return [column.field, column.kind === 'text' ? unquoted(text) : parseOwnValue(text, column)] as const;
  });
  const changes: StationChanges = { band, ...Object.fromEntries(values) };
  return validStation(withChanges({ id: unquoted(id) }, changes), 'the literal row');
}

function unquoted(text = ''): string {
  if (/^"(?:[^"\\\p{Cc}]|\\["\\]|\\u[\da-f]{4})*"$/u.test(text)) return JSON.parse(text) as string;
  throw invalidInput(`the text of a literal row stands in quotation marks, and ${quoted(text)} does not.`);
}
