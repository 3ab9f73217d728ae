import type { Language } from '@doseg/language';
import type { ReportRow } from '@doseg/proto/evaluator/v1/report';
import { BYTE_ORDER_MARK, csvCell } from '@doseg/text';
import { COLUMNS, cellValue } from './columns';

/** A spreadsheet that is set to Slovenian reads 98.9 as text or as a date, and splits a line at its semicolons. */
const MARKS = { en: { separator: ',', decimal: '.' }, sl: { separator: ';', decimal: ',' } };

export function reportCsv(rows: readonly ReportRow[], language: Language): Uint8Array {
  const { separator, decimal } = MARKS[language];
  const textOf = (value: string | number | undefined): string =>
    typeof value === 'number' ? String(value).replace('.', decimal) : csvCell(value);
  const table = [
    COLUMNS.map(({ heading }) => heading[language]),
    ...rows.map((row) => COLUMNS.map((column) => cellValue(row, column, language))),
  ];
  const lines = table.map((values) => `${values.map(textOf).join(separator)}\r\n`);
  return new TextEncoder().encode(BYTE_ORDER_MARK + lines.join(''));
}
