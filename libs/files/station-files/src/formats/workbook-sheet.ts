import { invalidInput } from '@doseg/fault';
import { findHeadings, quoted, someOf } from '@doseg/text';
import type { Reading } from '../read-sheet';
import type { Sheet } from '../sheet';
import { type Container, openWorkbook } from '../workbooks/open-workbook';
import { REGISTER_TABLE } from './table-kind';
import { headingTest, tableSheet } from './table-sheet';

/** The sheet that the user names, or else the one visible sheet that holds a register. */
export async function workbookSheet(bytes: Uint8Array, container: Container, reading: Reading): Promise<Sheet> {
  const { options, findings, kind = REGISTER_TABLE } = reading;
  const { fileName } = findings;
  const workbook = await openWorkbook(bytes, container, fileName);
  const asked = options.sheet?.toLowerCase();
  const sheets = workbook.filter(({ name, hidden }) => (asked ? name.toLowerCase() === asked : !hidden));
  const namesOf = (some: readonly { name: string }[]): string =>
    someOf(
      some.map(({ name }) => quoted(name)),
      10,
    );
  if (options.sheet && sheets.length === 0) {
    throw invalidInput(`${fileName}: it has no sheet ${quoted(options.sheet)}, only ${namesOf(workbook)}.`);
  }
  const tables = sheets
    .flatMap((sheet) => {
      const rows = sheet.rows(kind.maxRows);
      const headings = findHeadings(rows, headingTest(reading));
      if (!headings) return [];
      const { row, known } = headings;
      const titles = rows.filter(({ number }) => number < row.number);
      return { name: sheet.name, known, titles, headings: row, rows: rows.filter(({ number }) => number > row.number) };
    })
    .sort((a, b) => b.known - a.known);
  const registers = tables.filter(({ known, rows }) => known >= kind.fewestHeadings && rows.length > 0);
  if (registers.length > 1) {
    throw invalidInput(
      `${fileName}: the sheets ${namesOf(registers)} each hold ${kind.item}s. Choose one with --sheet.`,
    );
  }
  const table = registers.at(0) ?? tables.at(0);
  if (!table) throw invalidInput(`${fileName}: it is empty.`);
  if (tables.length > 1) findings.note(`only the sheet ${quoted(table.name)} is read.`);
  return tableSheet(table, reading);
}
