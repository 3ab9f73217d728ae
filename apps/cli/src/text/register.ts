import { frequencyLabel } from '@doseg/act';
import { formatNumber, formatTable } from '../output';
import type { AuditJson, DeterminationJson, DifferenceJson, ExtentJson, StatusJson } from '../register/json';

const CAUSES_SHOWN = 5;
const LONGEST_VALUE_SHOWN = 40;

export function counted(count: number, noun: string): string {
  return `${formatNumber(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** Empty when there is no value. */
export function numberCell(value: number | null | undefined, decimals = 0): string {
  return value === null || value === undefined ? '' : formatNumber(value, decimals);
}

export function extentText({ areaKm2, population }: ExtentJson): string {
  const people = population === 1 ? ', 1 person' : population === null ? '' : `, ${formatNumber(population)} people`;
  return `${formatNumber(areaKm2, 2)} km²${people}`;
}

/** 2026-03-01T09:30:00.000Z as 2026-03-01 09:30:00Z. */
export function timeText(time: string): string {
  return `${time.slice(0, 10)} ${time.slice(11, 19)}Z`;
}

/** A table without the columns that no row fills. */
export function filledTable(headings: readonly string[], rows: readonly (readonly string[])[]): string {
  const filled = (_: string, i: number): boolean => rows.some((row) => row[i] !== '');
  return formatTable(
    headings.filter(filled),
    rows.map((row) => row.filter(filled)),
  );
}

export function fieldsText(fields: AuditJson['fields']): string {
  const shown = (value: string): string => {
    if (value === '' || value === '[]') return 'none';
    return value.length > LONGEST_VALUE_SHOWN ? `${value.slice(0, LONGEST_VALUE_SHOWN - 1)}…` : value;
  };
  return fields
    .map(({ field, before, after }) => `${field} ${before && `${shown(before)} → `}${shown(after)}`)
    .join(', ');
}

/** What an audit entry changed, and why. */
export function changesText({ fields, reason, undoes }: AuditJson): string {
  const why = [undoes && `undoes ${undoes}`, reason].filter(Boolean).join(': ');
  return [fieldsText(fields), why && `(${why})`].filter(Boolean).join(' ');
}

export function auditText(entry: AuditJson): string {
  const what = `${entry.station ?? 'the register'} ${entry.action} by ${entry.actor}`;
  return [what, changesText(entry)].filter(Boolean).join(': ');
}

export function determinationText(determination: DeterminationJson): string {
  const { decision, basis, adopted, source } = determination;
  const origin = adopted ? `, adopted from ${source || 'elsewhere'}` : '';
  return `${extentText(determination)}, by decision ${decision} (${basis})${origin}`;
}

/** Empty for a determination that is not annulled. */
export function annulmentText({ annulment }: DeterminationJson): string {
  return annulment ? `${timeText(annulment.time)} by ${annulment.actor}: ${annulment.reason}` : '';
}

export function differenceText({ departs, lost, gained }: DifferenceJson): string {
  return departs ? `lost ${extentText(lost)}; gained ${extentText(gained)}` : 'none';
}

export function statusText(status: StatusJson): string {
  const { station, name, parameters, determination, difference } = status;
  const causes = difference?.causes ?? [];
  const more = causes.length - CAUSES_SHOWN;
  return [
    `${station}: ${name}, ${frequencyLabel(parameters)}, ${parameters.validity.replace('-', ' ')}`,
    `  Evaluation     ${evaluationText(status)}`,
    `  Determination  ${determination ? determinationText(determination) : 'none'}`,
    ...(determination ? baselineLines(determination) : []),
    ...(difference ? [`  Difference     ${differenceText(difference)}`] : []),
    ...causes.slice(0, CAUSES_SHOWN).map((cause) => `  Cause          ${timeText(cause.time)} ${auditText(cause)}`),
    ...(more > 0 ? [`                 and ${counted(more, 'earlier change')}, which --json lists`] : []),
  ].join('\n');
}

function baselineLines({ baseline, legalNotCovered, coveredNotLegal }: DeterminationJson): string[] {
  if (!baseline || !legalNotCovered || !coveredNotLegal) return [];
  return [
    `  Baseline       ${extentText(baseline)} (number ${baseline.id})`,
    `                 legal but not covered ${extentText(legalNotCovered)}; covered but not legal ${extentText(coveredNotLegal)}`,
  ];
}

function evaluationText({ evaluation, parkedReason }: StatusJson): string {
  if (!evaluation) return 'none: a foreign, expired or revoked station is not evaluated';
  const { id, areaKm2, population, current } = evaluation;
  const standing = current ? 'current' : `NOT CURRENT: ${parkedReason ? `parked. ${parkedReason}` : 'pending'}`;
  return `${areaKm2 === null ? 'none yet' : `${extentText({ areaKm2, population })} (number ${id ?? ''})`}, ${standing}`;
}
