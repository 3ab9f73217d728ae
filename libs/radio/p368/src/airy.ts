// The Airy function near the negative real axis, where the residue series needs it. Equations are those of NIST's DLMF.
import { Complex, J, ONE, polynomial } from './complex';

export interface Airy {
  readonly value: Complex;
  readonly slope: Complex;
}

const AI_AT_0 = 0.3550280538878172;
const SLOPE_AT_0 = -0.2588194037928068;

/** Here the power series has lost five digits to cancellation, and the asymptotic one has gained eleven. */
const ASYMPTOTIC_FROM = 7;

/** Ai(z) = Σ a_n zⁿ: Ai″ = z Ai gives a_n = a_(n−3)/(n (n − 1)). */
const POWER_SERIES = [AI_AT_0, SLOPE_AT_0, 0];
for (let n = 3; n < 90; n++) POWER_SERIES.push(POWER_SERIES[n - 3] / (n * (n - 1)));
const POWER_SERIES_OF_SLOPE = POWER_SERIES.slice(1).map((coefficient, n) => (n + 1) * coefficient);

/** Eq. 9.7.2. */
const U = [1];
for (let k = 1; k < 20; k++) U.push((U[k - 1] * (6 * k - 5) * (6 * k - 3) * (6 * k - 1)) / (216 * k * (2 * k - 1)));
const V = U.map((u, k) => (u * (6 * k + 1)) / (1 - 6 * k));

/** Ai(z) and Ai′(z), for |z| < 7 or Re z < 0. */
export function airy(z: Complex): Airy {
  if (z.abs() >= ASYMPTOTIC_FROM) return oscillating(z.scaled(-1));
  return { value: polynomial(POWER_SERIES, z), slope: polynomial(POWER_SERIES_OF_SLOPE, z) };
}

/** Ai(−x) and Ai′(−x): eq. 9.7.9 and 9.7.10, with the sine and cosine written as two waves. */
function oscillating(x: Complex): Airy {
  const root = x.sqrt();
  const fourthRoot = root.sqrt();
  const zeta = x.times(root).scaled(2 / 3);
  const wave = J.times(zeta.minus(new Complex(Math.PI / 4))).exp();
  const ratio = ONE.over(J.times(zeta));
  const outgoing = (series: number[]): Complex => polynomial(series, ratio).times(wave);
  const incoming = (series: number[]): Complex => polynomial(series, ratio.scaled(-1)).over(wave);
  const scale = 1 / (2 * Math.sqrt(Math.PI));
  return {
    value: outgoing(U).plus(incoming(U)).over(fourthRoot).scaled(scale),
    slope: outgoing(V).minus(incoming(V)).times(fourthRoot).over(J).scaled(scale),
  };
}

/** |a_s|, the s-th zero of Ai, well enough to start Newton's method: eq. 9.9.6. */
export function airyZero(s: number): number {
  const t = (3 * Math.PI * (4 * s - 1)) / 8;
  return t ** (2 / 3) * (1 + 5 / (48 * t * t));
}

/** |a′_s|, the s-th zero of Ai′, likewise: eq. 9.9.8. */
export function airySlopeZero(s: number): number {
  const t = (3 * Math.PI * (4 * s - 3)) / 8;
  return t ** (2 / 3) * (1 - 7 / (48 * t * t));
}
