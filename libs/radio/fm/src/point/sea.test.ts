import fc from 'fast-check';
import { expect, it } from 'vitest';
import { groundOf } from './ground.fixture';
import { countSeaSteps } from './sea';

it('counts the same steps as looking at every midpoint', () => {
  const isSea = (x, y) =>
    x >= 0 && y >= 0 && x < 512 && y < 512 && (x < 100 + 30 * Math.sin(y / 11) || (x >= 256 && x < 320));
  const { sea } = groundOf(() => 0, isSea);
  const place = fc.integer({ min: -400, max: 2400 }).map((quarters) => quarters / 4);
  const angle = fc.oneof(
    fc.constantFrom(0, 90, 180, 270),
    fc.nat(359_999).map((n) => n / 1000),
  );
  fc.assert(
    fc.property(place, place, angle, fc.nat(700), (x, y, angleDeg, steps) => {
      const [east, south] = [Math.sin, Math.cos].map((f) => Math.round(1e15 * f((angleDeg * Math.PI) / 180)) / 1e15);
      const cell = (from, along, step) => Math.floor(from + along * (step + 0.5) + 0.5);
      const midpoints = Array.from({ length: steps }, (_, step) => isSea(cell(x, east, step), cell(y, south, step)));
      expect(countSeaSteps(sea, { x, y, east, south }, steps)).toBe(midpoints.filter(Boolean).length);
    }),
    { numRuns: 2000 },
  );
});
