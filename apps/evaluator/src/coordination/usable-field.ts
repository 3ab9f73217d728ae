// The usable field strength by simplified multiplication. GE84's Annex 2 was not at hand, so this is unverified.

/** Of the difference between two fields, each of which varies by 8.3 dB from place to place. */
const DEVIATION_DB = 8.3 * Math.SQRT2;
/** The share of locations that the usable field strength serves. */
const SERVED_SHARE = 0.5;
/** Over five deviations: a million equal fields raise the result by less. */
const WIDEST_RISE_DB = 64;
const PRECISION_DB = 1e-6;

/** Eu, which solves ∏ Φ((Eu − Es)/(8.3 √2)) = 0.5 over the nuisance fields Es. Undefined when there is none. */
export function usableFieldDbuvm(nuisancesDbuvm: readonly number[]): number | undefined {
  const strongestDbuvm = Math.max(...nuisancesDbuvm);
  if (strongestDbuvm === -Infinity) return undefined;
  let [low, high] = [strongestDbuvm, strongestDbuvm + WIDEST_RISE_DB];
  while (high - low > PRECISION_DB) {
    const middle = (low + high) / 2;
    if (isUsable(middle, nuisancesDbuvm)) high = middle;
    else low = middle;
  }
  return low;
}

/** Whether a field is at least Eu. The product rises with the field, so Eu itself need not be found. */
export function isUsable(fieldDbuvm: number, nuisancesDbuvm: readonly number[]): boolean {
  let share = 1;
  for (const nuisanceDbuvm of nuisancesDbuvm) share *= normalDistribution((fieldDbuvm - nuisanceDbuvm) / DEVIATION_DB);
  return share >= SERVED_SHARE;
}

/** Φ, within 7.5e-8: Abramowitz and Stegun, eq. 26.2.17. */
function normalDistribution(x: number): number {
  const t = 1 / (1 + 0.2316419 * Math.abs(x));
  const series = t * (0.31938153 + t * (-0.356563782 + t * (1.781477937 + t * (-1.821255978 + t * 1.330274429))));
  const tail = (series * Math.exp((-x * x) / 2)) / Math.sqrt(2 * Math.PI);
  return x >= 0 ? 1 - tail : tail;
}
