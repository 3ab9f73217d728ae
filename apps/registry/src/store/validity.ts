import { type Station, isDomestic } from '@doseg/act';
import type { Validity } from './records';

/** Both the first day and the last count. */
export function validityOn(today: string, { decision }: Station): Validity {
  if (today < (decision?.validFrom ?? today)) return 'upcoming';
  return today > (decision?.validUntil ?? today) ? 'expired' : 'in-force';
}

/** A foreign station only interferes. An upcoming one is evaluated so that its area can be determined before it starts. */
export function isEvaluated(station: Station, validity: Validity): boolean {
  return isDomestic(station) && (validity === 'in-force' || validity === 'upcoming');
}
