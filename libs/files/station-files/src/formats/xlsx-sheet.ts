import { invalidInput } from '@doseg/fault';
import { findHeadings, quoted } from '@doseg/text';
import { someOf } from '../findings';
import { MAX_CELLS, MAX_COLUMNS, MAX_REGISTER_ROWS } from '../limits';
import type { Reading } from '../read-sheet';
import type { Cell, Sheet } from '../sheet';
import { dateOfSerial } from '../values/dates';
import { headingTest, tableSheet } from './table-sheet';
import { type Workbook, openWorkbook } from './workbook';
import { type XmlEvent, attributeOf, unescapeXml, xmlEvents } from './xml-events';

interface GridRow {
  readonly number: number;
  readonly cells: (Cell | undefined)[];
}

/** A sheet with fewer known headings is a cover or a legend. */
const FEWEST_HEADINGS = 4;

/** The sheet that the user names, or else the one visible sheet that holds a register. */
export function xlsxSheet(bytes: Uint8Array, { options, mapping, findings }: Reading): Sheet {
  const { fileName } = findings;
  const workbook = openWorkbook(bytes, fileName);
  const asked = options.sheet?.toLowerCase();
  const sheets = workbook.sheets.filter(({ name, hidden }) => (asked ? name.toLowerCase() === asked : !hidden));
  const namesOf = (some: readonly { name: string }[]): string =>
    someOf(
      some.map(({ name }) => quoted(name)),
      10,
    );
  if (options.sheet && sheets.length === 0) {
    throw invalidInput(`${fileName}: it has no sheet ${quoted(options.sheet)}, only ${namesOf(workbook.sheets)}.`);
  }
  const tables = sheets
    .flatMap((sheet) => {
      const rows = rowsOf(sheet.xml(), workbook, fileName);
      const headings = findHeadings(rows, headingTest(mapping));
      return headings
        ? [{ name: sheet.name, ...headings, rows: rows.filter(({ number }) => number > headings.row.number) }]
        : [];
    })
    .sort((a, b) => b.known - a.known);
  const registers = tables.filter(({ known, rows }) => known >= FEWEST_HEADINGS && rows.length > 0);
  if (registers.length > 1) {
    throw invalidInput(`${fileName}: the sheets ${namesOf(registers)} each hold stations. Choose one with --sheet.`);
  }
  const table = registers.at(0) ?? tables.at(0);
  if (!table) throw invalidInput(`${fileName}: it is empty.`);
  if (tables.length > 1) findings.note(`only the sheet ${quoted(table.name)} is read.`);
  return tableSheet(table.row, table.rows, findings);
}

function addressOf(reference: string): { column: number; row: number } {
  const [, letters = '', digits = ''] = /^\$?([A-Z]{1,3})\$?(\d+)$/.exec(reference) ?? [];
  let column = 0;
  for (const letter of letters) column = column * 26 + letter.charCodeAt(0) - 64;
  return { column: column - 1, row: Number(digits) };
}

/** The rows that hold something. */
function rowsOf(xml: string, workbook: Workbook, fileName: string): GridRow[] {
  const rows: GridRow[] = [];
  let row: GridRow = { number: 0, cells: [] };
  let cell: XmlEvent | undefined;
  let column = -1;
  let text: string | undefined;
  let size = 0;
  let whole = false;
  const tooLarge = (limit: string): Error => invalidInput(`${fileName}: it has more than the limit of ${limit}.`);
  for (const event of xmlEvents(xml)) {
    const { name, closes } = event;
    if (name === 'row' && !closes) {
      row = { number: Number(attributeOf(event, 'r') ?? row.number + 1), cells: [] };
      column = -1;
    } else if (name === 'row' && row.cells.length > 0) {
      if (rows.push(row) > MAX_REGISTER_ROWS) throw tooLarge(`${MAX_REGISTER_ROWS} rows`);
      size += row.cells.length;
    } else if (name === 'c' && !closes) {
      const reference = attributeOf(event, 'r');
      [cell, column, text] = [event, reference ? addressOf(reference).column : column + 1, undefined];
    } else if (name === 'f' && closes) text ??= UNCALCULATED;
    else if (
      (name === 'v' || name === 't') &&
      closes &&
      (event.textBefore !== '' || (cell && attributeOf(cell, 't') === 'str'))
    ) {
      text = (text === UNCALCULATED ? '' : (text ?? '')) + event.textBefore;
    } else if (name === 'c' && cell && text) {
      const value = valueOf(cell, text, workbook);
      if (value !== '' && column >= MAX_COLUMNS) throw tooLarge(`${MAX_COLUMNS} columns`);
      if (value !== '') row.cells[column] = value;
    } else if (name === 'mergeCell' && !closes) size += fillDown(rows, attributeOf(event, 'ref') ?? '');
    else if (name === 'sheetData' && closes) whole = true;
    if (size > MAX_CELLS) throw tooLarge(`${MAX_CELLS} cells`);
  }
  if (rows.length > 0 && !whole) throw invalidInput(`${fileName}: the workbook is damaged or cut short.`);
  return rows;
}

/** Stands for a formula that was saved without its result. */
const UNCALCULATED = '#UNCALCULATED!';

function valueOf(cell: XmlEvent, text: string, workbook: Workbook): Cell {
  if (text === UNCALCULATED) return text;
  const type = attributeOf(cell, 't') ?? 'n';
  if (type === 's') return workbook.sharedStrings.at(Number(text)) ?? '#REF!';
  if (type === 'b') return text === '1' ? 'true' : 'false';
  const number = Number(text);
  if (type !== 'n' || !Number.isFinite(number)) return unescapeXml(text).trim();
  if (workbook.dateStyles[Number(attributeOf(cell, 's') ?? 0)]) return dateOfSerial(number + workbook.dateOffset);
  return number;
}

/** A cell merged down several rows, such as a site over its frequencies, holds for each. Returns the work done. */
function fillDown(rows: readonly GridRow[], range: string): number {
  const [from, to = from] = range.split(':').map(addressOf);
  let [low, high] = [0, rows.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (rows[middle].number < from.row) low = middle + 1;
    else high = middle;
  }
  const value = rows.at(low)?.number === from.row ? rows[low].cells[from.column] : undefined;
  let next = low + 1;
  while (value !== undefined && next < rows.length && rows[next].number <= to.row)
    rows[next++].cells[from.column] = value;
  return (next - low) * (from.column + 1);
}
