import { type Station, isDomestic } from '@doseg/act';
import type { Validity } from './records';

let slovenianDays: Intl.DateTimeFormat | undefined;

/** YYYY-MM-DD. A decision starts and ends at midnight in Slovenia, wherever the server stands. */
export function slovenianDate(instant: Date): string {
  slovenianDays ??= new Intl.DateTimeFormat('en', {
    timeZone: 'Europe/Ljubljana',
    year: 'numeric',
    month: '2-digit',
    day: '2-digit',
  });
  const { year, month, day } = Object.fromEntries(
    slovenianDays.formatToParts(instant).map(({ type, value }) => [type, value]),
  );
  return `${year}-${month}-${day}`;
}

/** Both the first day and the last count. */
export function validityOn(today: string, { decision }: Station): Validity {
  if (today < (decision?.validFrom ?? today)) return 'upcoming';
  return today > (decision?.validUntil ?? today) ? 'expired' : 'in-force';
}

/** A foreign station only interferes. An upcoming one is evaluated so that its area can be determined before it starts. */
export function isEvaluated(station: Station, validity: Validity): boolean {
  return isDomestic(station) && (validity === 'in-force' || validity === 'upcoming');
}
