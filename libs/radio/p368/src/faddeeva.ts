// Weideman's rational series: "Computation of the complex error function", SIAM J. Numer. Anal. 31 (1994).
import { Complex, ONE, polynomial } from './complex';

const TERMS = 40;
const L = Math.sqrt(TERMS / Math.SQRT2);

/** The Fourier coefficients of (L² + t²) e^(−t²) in θ, where t = L tan(θ/2). */
const COEFFICIENTS = Array.from({ length: TERMS }, (_, index) => {
  const samples = 2 * TERMS;
  let sum = 0;
  for (let k = 1 - samples; k < samples; k++) {
    const theta = (k * Math.PI) / samples;
    const t = L * Math.tan(theta / 2);
    sum += (L * L + t * t) * Math.exp(-t * t) * Math.cos((index + 1) * theta);
  }
  return sum / (2 * samples);
});

/** w(z) = e^(−z²) erfc(−jz) for Im z ≥ 0, where every ground puts it. */
export function faddeeva(z: Complex): Complex {
  const inverse = ONE.over(new Complex(L + z.im, -z.re));
  const series = polynomial(COEFFICIENTS, new Complex(L - z.im, z.re).times(inverse));
  return inverse.times(
    series
      .times(inverse)
      .scaled(2)
      .plus(new Complex(1 / Math.sqrt(Math.PI))),
  );
}
