// The attenuation function over a spherical Earth, as a sum of modes: NTIA Report 99-368, eq. 26.
import { Fault } from '@doseg/fault';
import { type Airy, airy, airySlopeZero, airyZero } from './airy';
import { Complex, ONE } from './complex';
import type { SmoothEarth } from './smooth-earth';

/** The sum ends with the first term that changes it by less than this share, as in the ITU's validation values. */
const LAST_TERM_SHARE = 0.0005;
const MAX_MODES = 200;
const MAX_NEWTON_STEPS = 30;
const ROTATION = Complex.polar(1, (-2 * Math.PI) / 3);

interface Mode {
  readonly t: Complex;
  /** G(h1) G(h2)/(t − q²). */
  readonly weight: Complex;
}

/** |W| at a distance. The modes do not depend on the distance, so each is found once. */
export function residueSeries(earth: SmoothEarth): (distanceKm: number) => number {
  const modes: Mode[] = [];
  return (distanceKm) => {
    const x = (earth.nu * distanceKm) / earth.a;
    let sum = new Complex(0);
    for (let s = 1; s <= MAX_MODES; s++) {
      const { t, weight } = (modes[s - 1] ??= findMode(earth, s));
      const term = Complex.polar(Math.exp(x * t.im), -x * t.re).times(weight);
      sum = sum.plus(term);
      const share = term.over(sum);
      if (Math.abs(share.re) + Math.abs(share.im) < LAST_TERM_SHARE) return Math.sqrt(Math.PI * x) * sum.abs();
    }
    throw new Fault('internal', `The residue series of P.368 does not converge at ${distanceKm} km.`);
  };
}

function findMode({ k, nu, q, heightsKm }: SmoothEarth, s: number): Mode {
  const t = modeRoot(q, s);
  const heightGain = (h: number): Complex => w1(t.minus(new Complex((k * h) / nu))).value.over(w1(t).value);
  const gains = heightsKm.reduce((product, h) => product.times(heightGain(h)), ONE);
  return { t, weight: gains.over(t.minus(q.times(q))) };
}

/** The s-th root of w1′(t) = q w1(t), by Newton's method from the root for q = 0 or q = ∞, whichever is nearer. */
function modeRoot(q: Complex, s: number): Complex {
  const conducting = Complex.polar(airySlopeZero(s), -Math.PI / 3);
  const absorbing = Complex.polar(airyZero(s), -Math.PI / 3);
  let t = q.abs() ** 3 <= 4 * s - 1 ? conducting.plus(q.over(conducting)) : absorbing.plus(ONE.over(q));
  for (let i = 0; i < MAX_NEWTON_STEPS; i++) {
    const { value, slope } = w1(t);
    const step = slope.minus(q.times(value)).over(t.times(value).minus(q.times(slope)));
    t = t.minus(step);
    if (step.abs() < 1e-7) return t;
  }
  throw new Fault('internal', `Mode ${s} of P.368's residue series was not found.`);
}

/** w1(t) = Ai(t e^(−2jπ/3)) and its derivative. */
function w1(t: Complex): Airy {
  const { value, slope } = airy(t.times(ROTATION));
  return { value, slope: slope.times(ROTATION) };
}
