import { roundedDb, valueAtAzimuth } from '@doseg/act';
import { tidy } from '../columns/units';

export interface Radiation {
  readonly erpKw: number;
  readonly attenuationDb: readonly number[];
}

const greatestDivisor = (a: number, b: number): number => (b === 0 ? a : greatestDivisor(b, a % b));

/** Two polarisations as one: their powers add in each direction, and the pattern is taken from the greatest sum. */
export function addPolarisations(horizontal: Radiation, vertical: Radiation): Radiation {
  const both = [horizontal, vertical];
  const [a, b] = both.map(({ attenuationDb }) => attenuationDb);
  const totalKw = tidy(horizontal.erpKw + vertical.erpKw);
  if (totalKw === 0 || (a.length === b.length && a.every((db, i) => db === b[i]))) {
    return { erpKw: totalKw, attenuationDb: a };
  }
  // Every point of either pattern is a point of the sum.
  const count = ((a.length || 1) * (b.length || 1)) / greatestDivisor(a.length || 1, b.length || 1);
  const powersKw = Array.from({ length: count }, (_, i) =>
    both.reduce((sum, one) => sum + one.erpKw * 10 ** (-valueAtAzimuth(one.attenuationDb, (360 * i) / count) / 10), 0),
  );
  const erpKw = powersKw.reduce((most, kw) => Math.max(most, kw));
  return { erpKw: tidy(erpKw), attenuationDb: powersKw.map((kw) => roundedDb(10 * Math.log10(erpKw / kw))) };
}
