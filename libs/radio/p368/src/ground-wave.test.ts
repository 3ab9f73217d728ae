import fc from 'fast-check';
import { expect, it } from 'vitest';
import { airy } from './airy';
import { Complex } from './complex';
import { faddeeva } from './faddeeva';
import { standardPermittivity } from './ground';
import { GroundWave } from './ground-wave';

const between = (min, max) => fc.integer({ min: 0, max: 1000 }).map((step) => min * (max / min) ** (step / 1000));

it('has the Faddeeva function: e erfc 1 on the imaginary axis, and e^(−x²) as the real part on the real one', () => {
  expect(faddeeva(new Complex(0, 1)).re).toBeCloseTo(0.427583576155807, 13);
  expect(faddeeva(new Complex(-1.5)).re).toBeCloseTo(Math.exp(-2.25), 13);
});

it('has one Airy function on both sides of the change of series', () => {
  const [inside, outside] = [7 - 1e-11, 7 + 1e-11].map((modulus) => airy(Complex.polar(modulus, 3)));
  expect(inside.value.minus(outside.value).abs()).toBeLessThan(1e-9);
  expect(inside.slope.minus(outside.slope).abs()).toBeLessThan(1e-9);
});

// The two are worked out independently, so a mode that is missed or found twice would show here.
it('passes from the flat Earth to the residue series without a step, over any ground', () => {
  fc.assert(
    fc.property(
      between(526.5, 1606.5),
      between(0.01, 10_000),
      between(1, 99),
      (frequencyKhz, conductivityMsPerM, permittivity) => {
        const wave = new GroundWave({ frequencyKhz, refractivityN: 315 }, { conductivityMsPerM, permittivity });
        const atKm = wave.residueSeriesFromKm;
        expect(Math.abs(wave.attenuationDb(atKm) - wave.attenuationDb(atKm - 1e-6))).toBeLessThan(0.05);
      },
    ),
    { numRuns: 1000 },
  );
});

it('takes the permittivity of land from the standard grounds', () => {
  expect([0.01, 0.1, 0.3, 1, 3, 10, 30, 500].map(standardPermittivity)).toEqual([3, 3, 7, 15, 22, 30, 40, 40]);
  expect(standardPermittivity(Math.sqrt(3 * 10))).toBeCloseTo(26);
});
