// The attenuation function over a flat Earth with a correction for curvature: NTIA Report 99-368, eq. 28–36.
import { Complex, J, ONE, polynomial } from './complex';
import { faddeeva } from './faddeeva';
import type { SmoothEarth } from './smooth-earth';

const ROOT_PI = Math.sqrt(Math.PI);
const J_ROOT_PI = new Complex(0, ROOT_PI);

/** A_0 to A_9, each as a factor and a polynomial in Q = q⁻³. */
const SERIES: readonly (readonly [Complex, number[]])[] = [
  [ONE, [1]],
  [J_ROOT_PI.scaled(-1), [1]],
  [new Complex(-2), [1]],
  [J_ROOT_PI, [1, 1 / 4]],
  [new Complex(4 / 3), [1, 1 / 2]],
  [J_ROOT_PI.scaled(-1 / 4), [1, 3 / 4]],
  [new Complex(-8 / 15), [1, 1, 7 / 32]],
  [J_ROOT_PI.scaled(1 / 6), [1, 5 / 4, 27 / 32]],
  [new Complex(16 / 105), [1, 3 / 2, 27 / 32]],
  [J_ROOT_PI.scaled(-1 / 24), [1, 7 / 4, 5 / 4, 21 / 64]],
];

/** |W| at a distance, with each antenna's height gain 1 + jkhΔ. */
export function flatEarth(earth: SmoothEarth): (distanceKm: number) => number {
  const { k, delta, q, heightsKm } = earth;
  const gain = heightsKm.reduce((product, h) => product * ONE.plus(J.times(delta).scaled(k * h)).abs(), 1);
  const onGround = q.abs() > 0.1 ? correctedSommerfeld(earth) : powerSeries(earth);
  return (distanceKm) => gain * onGround(distanceKm).abs();
}

function correctedSommerfeld({ k, delta, q }: SmoothEarth): (distanceKm: number) => Complex {
  const q3 = q.times(q).times(q);
  const [fourQ3, fourQ6] = [q3.scaled(4), q3.times(q3).scaled(4)];
  const uAt1Km = new Complex(-1, 1).times(delta).scaled(Math.sqrt(k) / 2);
  const rAt1Km = J_ROOT_PI.times(uAt1Km.times(uAt1Km).sqrt());
  return (distanceKm) => {
    const u = uAt1Km.scaled(Math.sqrt(distanceKm));
    const r = rAt1Km.scaled(Math.sqrt(distanceKm));
    const p = u.times(u);
    const F = ONE.plus(J_ROOT_PI.times(u).times(faddeeva(u)));
    const first = ONE.minus(r).minus(ONE.plus(p.scaled(2)).times(F));
    const second = polynomial([1, -2, 5 / 6], p)
      .minus(r.times(ONE.minus(p)))
      .plus(p.times(p).scaled(0.5).minus(ONE).times(F));
    return F.plus(first.over(fourQ3)).plus(second.over(fourQ6));
  };
}

/** For a good conductor, where the powers of 1/q above would lose every digit. */
function powerSeries({ a, nu, q }: SmoothEarth): (distanceKm: number) => Complex {
  const Q = ONE.over(q.times(q).times(q));
  const A = SERIES.map(([factor, inQ]) => factor.times(polynomial(inQ, Q)));
  return (distanceKm) => {
    const z = Complex.polar(Math.sqrt((nu * distanceKm) / a), Math.PI / 4).times(q);
    return A.reduceRight((sum, coefficient) => sum.times(z).plus(coefficient));
  };
}
