import type { Warning } from '@doseg/act';

/** Results go to standard output. */
export function print(text: string): void {
  process.stdout.write(`${text}\n`);
}

export function printJson(value: unknown): void {
  print(JSON.stringify(value, undefined, 2));
}

/** Progress and warnings go to standard error. */
export function note(text: string): void {
  process.stderr.write(`${process.stderr.isTTY ? '\r\x1b[K' : ''}${text}\n`);
}

export function printWarnings(warnings: readonly Pick<Warning, 'message'>[]): void {
  for (const { message } of warnings) note(`Warning: ${message}`);
}

/** 1234.5 as "1,234.5", the same in every locale. */
export function formatNumber(value: number, decimals = 0): string {
  return value.toFixed(decimals).replace(/^-?\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ','));
}

/** Rows under their headings, in columns. A column of numbers is set to the right. */
export function formatTable(headings: readonly string[], rows: readonly (readonly string[])[]): string {
  const columns = headings.map((heading, i) => ({
    width: rows.reduce((width, row) => Math.max(width, row[i].length), heading.length),
    numeric: rows.every((row) => /^([+-]?[\d,.]+)?$/.test(row[i])),
  }));
  const align = (cell: string, i: number): string =>
    columns[i].numeric ? cell.padStart(columns[i].width) : cell.padEnd(columns[i].width);
  return [headings, ...rows].map((row) => row.map(align).join('  ').trimEnd()).join('\n');
}
