import fc from 'fast-check';
import { expect, it } from 'vitest';
import { acceptedLimitDbuvm, leastCutDb } from './acceptance';
import { usableFieldDbuvm } from './usable-field';

const field = fc.double({ min: 0, max: 150, noNaN: true });

it.each([
  [[60], 60],
  [[60, 60], 66.397],
  [[64, 72, 60, 50, 45], 76.417],
  [[60, -Infinity], 60],
])('multiplies %j to %d', (nuisancesDbuvm, expected) => {
  expect(usableFieldDbuvm(nuisancesDbuvm)).toBeCloseTo(expected, 3);
});

it('has no usable field strength without a nuisance field', () => {
  expect([[], [-Infinity]].map(usableFieldDbuvm)).toEqual([undefined, undefined]);
});

it('accepts 54 dB(µV/m), or 0.5 dB above the reference', () => {
  expect([undefined, 40, 53.5, 66].map((reference) => acceptedLimitDbuvm(reference))).toEqual([54, 54, 54, 66.5]);
});

it('finds the least cut: it keeps the usable field strength to the limit, and 0.01 dB less does not', () => {
  const seen = new Set();
  const holds = (own, others, limit) => {
    const cutDb = leastCutDb(own, others, limit);
    const excessDb = (...more) => usableFieldDbuvm([...others, ...more]) - limit;
    seen.add(cutDb && 'some');
    if (cutDb === undefined) return expect(excessDb()).toBeGreaterThan(-1e-5);
    expect(excessDb(own - cutDb)).toBeLessThan(1e-5);
    if (cutDb > 0) expect(excessDb(own - cutDb + 0.01)).toBeGreaterThan(-1e-5);
  };
  fc.assert(
    fc.property(field, fc.array(field, { maxLength: 6 }), field, (...values) => void holds(...values)),
    { numRuns: 1000 },
  );
  expect(seen).toEqual(new Set([0, 'some', undefined]));
  expect(leastCutDb(70, [], 54.004)).toBe(16);
});
