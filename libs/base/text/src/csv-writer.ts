type CsvValue = string | number | boolean | null | undefined;

/** Without it, Excel reads UTF-8 in the system's code page and garbles čšž. */
export const BYTE_ORDER_MARK = '\uFEFF';

/** One cell of RFC 4180 CSV. Text that a spreadsheet would run as a formula gets a leading apostrophe. */
export function csvCell(value: CsvValue): string {
  if (typeof value !== 'string') return String(value ?? '');
  // Where the list separator is a semicolon, as in Slovenia, a spreadsheet starts a cell after each, quoted or not.
  const text = value.replace(/(^|[;\t\r\n])(?=[ "]*[=+\-@])/g, "$1'");
  return /[",;\t\r\n]|^ | $/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** A table whose first row holds its headings. */
export function csvBytes(rows: readonly (readonly CsvValue[])[]): Uint8Array {
  return new TextEncoder().encode(BYTE_ORDER_MARK + rows.map((row) => `${row.map(csvCell).join(',')}\r\n`).join(''));
}
