import { valueAtAzimuth } from '@doseg/act';
import { fmStation } from '@doseg/act/fixtures';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { cutStation, erpDbwTowards, leastCuts } from './cuts';
import { isUseless, patternWarnings } from './fit-warnings';

const request = fmStation({ id: 'request', erpKw: 5 });
const at = (azimuthDeg, cutDb, kind = 'protected-cell') => ({
  ...{ kind, azimuthDeg, cutDb, distanceKm: 10 },
  station: fmStation({ id: 'other' }),
  place: { latitude: 46, longitude: 15 },
});
const cutsAbove0 = (cuts) =>
  Object.fromEntries(cuts.filter(({ cutDb }) => cutDb > 0).map(({ azimuthDeg, cutDb }) => [azimuthDeg, cutDb]));

it('gives a harmless request back as it is', () => {
  const directional = { ...request, attenuationDb: Array.from({ length: 36 }, (_, i) => (3 * i) / 10) };
  for (const each of [request, directional]) {
    expect(cutStation(each, leastCuts(each, [at(40, -0.01)], 20))).toEqual(each);
  }
});

it('cuts the azimuths on both sides of a place, also across north', () => {
  expect(cutsAbove0(leastCuts(request, [at(44, 3.14), at(357, 1.01)], 20))).toEqual({
    0: 1.1,
    40: 3.2,
    50: 3.2,
    350: 1.1,
  });
});

it("stays below a cell's allowance, and may reach GE84's limit", () => {
  const constraints = [at(5, 3), at(95, 3, 'coordination'), at(185, 0)];
  expect(cutsAbove0(leastCuts(request, constraints, 20))).toEqual({
    0: 3.1,
    10: 3.1,
    90: 3,
    100: 3,
    180: 0.1,
    190: 0.1,
  });
});

it('cuts every azimuth for a place that takes the maximum', () => {
  const fitted = cutStation(request, leastCuts(request, [at(undefined, 10, 'coordination')], 20));
  expect(fitted).toEqual({ ...request, erpKw: 0.5 });
});

it('lowers the rest to the deepest null, and says so', () => {
  const cuts = leastCuts(request, [at(5, 26.05), at(95, 7)], 20);
  expect([0, 9, 18].map((i) => [cuts[i].cutDb, cuts[i].limit])).toEqual([
    [26.1, 'protected-cell'],
    [7.1, 'protected-cell'],
    [6.1, 'deepest-null'],
  ]);
  expect(leastCuts(request, [at(5, 26.05)], 0).filter(({ constraint }) => constraint)).toHaveLength(2);
});

it('keeps to every limit at any azimuth, and to no more than it must', () => {
  const lossDb = fc.double({ min: 0, max: 45, noNaN: true });
  const place = fc.tuple(fc.double({ min: 0, max: 360, maxExcluded: true, noNaN: true }), lossDb);
  const pattern = fc.constantFrom(0, 8, 36, 72).chain((n) => fc.array(lossDb, { minLength: n, maxLength: n }));
  fc.assert(
    fc.property(pattern, fc.array(place), fc.nat(40), (attenuationDb, places, nullDb) => {
      const asked = { ...request, attenuationDb };
      const cuts = leastCuts(
        asked,
        places.map(([deg, db]) => at(deg, db)),
        nullDb,
      );
      const fitted = cutStation(asked, cuts);
      const cutTowardsDb = (deg) => erpDbwTowards(request, deg) - erpDbwTowards(fitted, deg);
      for (const [deg, db] of places) expect(cutTowardsDb(deg)).toBeGreaterThan(db);
      expect(Math.max(0, ...fitted.attenuationDb)).toBeLessThanOrEqual(nullDb);
      const deepestDb = Math.max(...cuts.map(({ cutDb }) => cutDb));
      for (const { azimuthDeg, limit, constraint } of cuts) {
        const askedDb = valueAtAzimuth(attenuationDb, azimuthDeg);
        const neededDb = constraint?.cutDb ?? (limit === 'request' ? askedDb : deepestDb - nullDb);
        expect(cutTowardsDb(azimuthDeg)).toBeGreaterThan(askedDb - 1e-6);
        expect(cutTowardsDb(azimuthDeg)).toBeLessThan(neededDb + 0.1001);
      }
    }),
  );
});

it("warns of a request's own deep null, and of its points between the steps", () => {
  const codesFor = (attenuationDb) => {
    const asked = { ...request, attenuationDb };
    return patternWarnings(asked, cutStation(asked, leastCuts(asked, [], 20)), 20).map(({ code }) => code);
  };
  expect(codesFor([0, 20, 3, 0])).toEqual([]);
  expect(codesFor([0, 30, 3, 0])).toEqual(['requested-null']);
  expect(codesFor(Array.from({ length: 72 }, (_, i) => (i === 9 ? 6 : 0)))).toEqual(['finer-pattern']);
});

it('finds nothing useful in under 1 W or 1 km², unless no more was asked for', () => {
  const [cut, uncut] = [[at(5, 3)], []].map((constraints) => leastCuts(request, constraints, 20));
  const faint = { ...request, erpKw: 0.0009 };
  expect(isUseless(faint, cut, undefined)).toBe(true);
  expect(isUseless(request, cut, { areaKm2: 0.99 })).toBe(true);
  expect(isUseless(request, cut, { areaKm2: 1 })).toBe(false);
  expect(isUseless(faint, uncut, { areaKm2: 0.5 })).toBe(false);
});
