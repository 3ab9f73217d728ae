import { type CsvRow, csvTable } from '@doseg/text';
import type { Reading } from '../read-sheet';
import type { Sheet } from '../sheet';
import { REGISTER_TABLE } from './table-kind';
import { headingTest, isRemark, tableSheet } from './table-sheet';

/** An apostrophe keeps a spreadsheet from running a cell as a formula, and ="007" from dropping its zeros. */
function unguarded(cell: string): string {
  return cell.replace(/^="([\d.,]*)"$/, '$1').replace(/(^|;)'(?=[ "]{0,9}[=+\-@])/g, '$1');
}

export function csvSheet(text: string, reading: Reading): Sheet {
  const { findings, kind = REGISTER_TABLE } = reading;
  const table = csvTable(text, findings.fileName, {
    isHeading: headingTest(reading),
    maxRows: kind.maxRows,
    maxCells: kind.maxCells,
  });
  const width = table.headings.cells.length;
  const sameWidth = table.rows.every(({ cells }) => cells.length === table.rows[0].cells.length);
  const othersAreFull = table.rows.slice(0, -1).every((row) => row.cells.length >= width || isRemark(row));

  const faultOf = (row: CsvRow): string | undefined => {
    const count = row.cells.length;
    if (row.unclosedQuote) return 'a quotation mark opens a cell, and none closes it before the next cell.';
    if (count === width || isRemark(row)) return undefined;
    const counts = `it has ${count} cells, but there are ${width} headings.`;
    if (count < width) {
      // Excel and people both leave out empty cells at the end of a row, but a file that is cut short looks the same.
      const cut = row === table.rows.at(-1) && othersAreFull && !text.endsWith('\n');
      if (othersAreFull || table.rows.length > 2)
        findings.note('cells that are missing at the end are read as empty.', row.number);
      return cut ? `${counts} The file may be cut short.` : undefined;
    }
    if (row.cells.slice(width).every((cell) => cell === '') && (sameWidth || table.delimiter !== ',')) return undefined;
    const culprit = table.delimiter === ',' ? 'a decimal comma or a comma in a name' : 'the separator';
    return `${counts} A cell with ${culprit} needs quotation marks around it.`;
  };
  let rows = table.rows.filter((row) => {
    const fault = faultOf(row);
    if (fault !== undefined) findings.fault(fault, { row: row.number });
    return fault === undefined;
  });
  if (/'[ "=+\-@]|="/.test(text)) {
    rows = rows.map((row) => ({ ...row, cells: row.cells.map(unguarded) }));
  }
  return { ...tableSheet({ ...table, rows }, reading), usualDecimalMark: table.delimiter === ',' ? '.' : undefined };
}
