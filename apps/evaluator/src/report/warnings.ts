import type { Warning, WarningCode } from '@doseg/act';
import type { ReportFormatName } from '@doseg/api';
import type { ReportRow } from '@doseg/proto/evaluator/v1/report';
import { COLUMNS } from './columns';
import type { Setting } from './rows';

/** What a spreadsheet may take for a number, a date or a time, or has been given an apostrophe against a formula. */
const NOT_KEPT_IN_CSV = /^\d[\d\s.,:/%e-]*$|(^|;)[ "]*[=+\-@]/i;

export function reportWarnings(
  rows: readonly ReportRow[],
  { territory, synthetic }: Setting,
  format?: ReportFormatName,
): Warning[] {
  const about = (
    code: WarningCode,
    test: (row: ReportRow) => boolean,
    sentence: (count: number) => string,
  ): Warning[] => {
    const subjects = rows.filter(test).map(({ station }) => station);
    return subjects.length > 0 ? [{ code, subjects, message: sentence(subjects.length) }] : [];
  };
  const when = (holds: boolean, code: WarningCode, message: string): Warning[] =>
    holds ? [{ code, message, subjects: [] }] : [];
  return [
    ...about(
      'not-current',
      ({ current }) => current === false,
      (count) => `The figures are not current for ${count} of the stations. Their rows say so.`,
    ),
    ...about(
      'assumed-values',
      ({ assumed }) => Boolean(assumed),
      (count) => `The register marks values as made up for ${count} of the stations. Their rows name them.`,
    ),
    ...about(
      'untyped-text',
      (row) => format === 'csv' && hasAmbiguousText(row),
      (count) =>
        `CSV has no types, and ${count} of the stations have text that a spreadsheet would take for a number, a date or a formula. XLSX keeps it as it is.`,
    ),
    ...when(synthetic, 'synthetic-terrain', 'The terrain is synthetic, so no figure is that of a real place.'),
    ...when(!territory, 'no-shares', 'The territory is too large to count, so no shares are given.'),
    ...when(
      territory !== undefined && territory.population === undefined,
      'no-population',
      'The dataset has no population, so no people are counted.',
    ),
  ];
}

function hasAmbiguousText(row: ReportRow): boolean {
  return COLUMNS.some(({ field, kind }) => kind === 'text' && NOT_KEPT_IN_CSV.test(String(row[field] ?? '')));
}
