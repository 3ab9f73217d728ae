import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Curves } from './curves';
import { distancesKm, heightsM } from './figures.json';
import { maximumDbuvm } from './formulas';
import { CURVE_CROSSING_DB, curvesUpperBoundDbuvm } from './upper-bound';

const between = (min, max) => fc.integer({ min: 0, max: 1e6 }).map((n) => min + ((max - min) * n) / 1e6);

// Between nodes the curves are linear in log d, log h1 and log f, so what holds at the nodes holds everywhere.
it('has curves that fall with distance and rise with height at every node', () => {
  let worstDb = 0;
  for (const [frequencyMhz, timePercent, seaType] of [87.5, 100, 108].flatMap((f) =>
    [1, 10, 50].flatMap((t) => ['warm', 'cold'].map((sea) => [f, t, sea])),
  )) {
    const { land, sea } = new Curves(frequencyMhz, timePercent, seaType);
    for (const [curves, heights] of [
      [land.rarer, [-3000, -300, -30, 0, ...heightsM, 3000]],
      [sea.rarer, [...heightsM, 3000]],
    ]) {
      const highest = distancesKm.map(() => -Infinity);
      for (const h1M of heights) {
        for (let i = distancesKm.length - 1; i >= 0; i--) {
          const field = curves.betweenFrequenciesDbuvm(distancesKm[i], h1M, Infinity);
          highest[i] = Math.max(field, highest[i], highest[i + 1] ?? -Infinity);
          worstDb = Math.max(worstDb, highest[i] - field);
        }
      }
    }
  }
  expect(worstDb).toBeLessThan(CURVE_CROSSING_DB);
});

it('bounds every path that is longer, lower and drier', () => {
  const slack = fc.oneof(fc.constant(0), between(0, 0.05), between(0, 1));
  const cases = fc.record({
    frequencyMhz: between(87.5, 108),
    timePercent: fc.oneof(fc.constantFrom(1, 50), between(1, 50)),
    seaType: fc.constantFrom('warm', 'cold'),
    distanceKm: between(0, 3).map((log) => 10 ** log),
    h1M: fc.oneof(between(-1000, 3000), between(-20, 40)),
    seaShare: fc.oneof(fc.constantFrom(0, 1), between(0, 1)),
    riseM: between(-3000, 3000),
    slacks: fc.tuple(slack, slack, slack),
  });
  const holds = ({ frequencyMhz, timePercent, seaType, distanceKm, h1M, seaShare, riseM, slacks }) => {
    const curves = new Curves(frequencyMhz, timePercent, seaType);
    const [farKm, lowM, dry] = [
      Math.min(1000, distanceKm * (1 + slacks[0])),
      h1M - 1000 * slacks[1],
      seaShare * (1 - slacks[2]),
    ];
    const field = curves.fieldDbuvm(farKm, lowM, dry, maximumDbuvm(farKm, riseM, dry, timePercent));
    return field <= curvesUpperBoundDbuvm(curves, distanceKm, h1M, seaShare);
  };
  fc.assert(fc.property(cases, holds), { numRuns: 50_000 });
});
