import fc from 'fast-check';
import { expect, it } from 'vitest';
import { placeRuns, verdictsToRuns } from './verdict-runs';

it('breaks a run where the verdict or the limiter changes', () => {
  const runs = verdictsToRuns(Uint8Array.of(0, 0, 1, 3, 3, 2, 2, 2), Uint16Array.of(7, 7, 1));
  expect([...runs]).toEqual([2, 0, 1, 1, 2, 3, 2, 10, 1, 4]);
});

it('gives back every verdict and limiter, from runs of any length at any address', () => {
  const lengths = fc.oneof(
    { arbitrary: fc.integer({ min: 1, max: 9 }), weight: 30 },
    fc.constantFrom(65_535, 65_536, 140_000),
  );
  const stretches = fc.array(fc.tuple(lengths, fc.nat(3), fc.constantFrom(1, 2, 10_000)), {
    maxLength: 600,
    size: 'medium',
  });
  fc.assert(
    fc.property(stretches, fc.nat(3), (all, shift) => {
      const cells = all.reduce((sum, [length]) => sum + length, 0);
      const [verdicts, limiters] = [new Uint8Array(shift + cells).subarray(shift), new Uint16Array(cells)];
      all.reduce((start, [length, verdict, limiter]) => {
        verdicts.fill(verdict, start, start + length);
        if (verdict === 2) limiters.fill(limiter, start, start + length);
        return start + length;
      }, 0);

      const placed = [new Uint8Array(cells), new Uint16Array(cells)];
      expect(placeRuns(verdictsToRuns(verdicts, limiters.filter(Boolean)), 0, ...placed)).toBe(cells);
      expect(Buffer.compare(placed[0], verdicts)).toBe(0);
      expect(Buffer.compare(Buffer.from(placed[1].buffer), Buffer.from(limiters.buffer))).toBe(0);
    }),
    { numRuns: 25 },
  );
});
