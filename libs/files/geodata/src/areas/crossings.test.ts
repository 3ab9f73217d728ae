import { kinks } from '@turf/turf';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { toPositions } from '../vectors/feature';
import { findCrossings } from './crossings';
import { box, ring } from './rings.fixture';

const crossings = (...rings) =>
  findCrossings(rings, 'a.shp', 100).map(({ point, ofOneRing }) => [
    point.eastingM / 100,
    point.northingM / 100,
    ofOneRing,
  ]);

it.each([
  ['between its corners', ring(0, 0, 2, 2, 2, 0, 0, 2)],
  ['at a corner that it passes twice', ring(0, 0, 1, 1, 2, 2, 2, 0, 1, 1, 0, 2)],
  ['at a corner that lies on an edge', ring(0, 0, 1, 1, 2, 2, 2, 0, 0, 2)],
  ['at a repeated point', ring(0, 0, 1, 1, 1, 1, 2, 2, 2, 0, 0, 2)],
])('finds a ring that crosses itself %s', (_, bowTie) => {
  expect(crossings(bowTie)).toEqual([[1, 1, true]]);
});

it('finds a hole that reaches out of its polygon', () => {
  expect(crossings(box(0, 0, 4, 4), box(3, 1, 5, 2))).toEqual([
    [4, 1, false],
    [4, 2, false],
  ]);
});

it.each([
  ['overlap between the edges that they share', [box(0, 0, 2, 1), box(1, 0, 3, 1)]],
  ['are one ring twice', [box(0, 0, 1, 1), ring(1, 1, 1, 0, 0, 0, 0, 1)]],
])('finds rings that %s', (_, rings) => {
  expect(crossings(...rings)).toEqual([[expect.any(Number), expect.any(Number), false]]);
});

it('finds a crossing of two rectangles just when they overlap and neither is a smaller part of the other', () => {
  const span = fc.uniqueArray(fc.nat(4), { minLength: 2, maxLength: 2 }).map((ends) => ends.sort());
  const rectangle = fc.tuple(span, span);
  const boxOf = ([[west, east], [south, north]]) => box(west, south, east, north);
  const holds = (a, b) => a.every(([from, to], axis) => from <= b[axis][0] && b[axis][1] <= to);
  fc.assert(
    fc.property(rectangle, rectangle, (a, b) => {
      const overlap = a.every(([from, to], axis) => from < b[axis][1] && b[axis][0] < to);
      expect(crossings(boxOf(a), boxOf(b)).length > 0).toBe(overlap && holds(a, b) === holds(b, a));
    }),
    { numRuns: 1000 },
  );
});

it.each([
  ['rings that touch at corners', [box(0, 0, 1, 1), box(1, 1, 2, 2), box(2, 0, 3, 1)]],
  ['a ring that touches itself', [ring(0, 0, 1, 0, 1, 1, 2, 1, 2, 2, 1, 2, 1, 1, 0, 1)]],
  ['a hole that touches its polygon, after rounding', [box(0, 0, 4, 4), ring(2, 1, 4.0001, 2, 2, 3)]],
  ['a hole that is joined to the outline by a cut', [ring(0, 0, 4, 0, 4, 4, 0, 4, 0, 0, 1, 1, 1, 2, 2, 1, 1, 1)]],
  ['rings that share an edge', [box(0, 0, 1, 2), box(1, 1, 2, 3)]],
  ['a ring of no size', [ring(1, 1, 1, 1, 1, 1)]],
])('lets pass %s', (_, rings) => {
  expect(crossings(...rings)).toEqual([]);
});

it('finds the crossings that a comparison of every pair of edges finds', () => {
  const rings = fc
    .tuple(fc.integer({ min: 1, max: 2 ** 31 - 2 }), fc.integer({ min: 3, max: 12 }))
    .map(([seed, corners]) => {
      let state = seed;
      const random = () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
      return ring(...Array.from({ length: 2 * corners }, () => 2000 * random()));
    });
  fc.assert(
    fc.property(rings, (drawn) => {
      const plain = kinks({ type: 'Polygon', coordinates: [toPositions(drawn)] }).features;
      // Those in the same square metre are told once.
      const inMetres = (points) => new Set(points.map((point) => point.map(Math.round).join()));
      expect(inMetres(crossings(drawn).map(([x, y]) => [100 * x, 100 * y]))).toEqual(
        inMetres(plain.map(({ geometry }) => geometry.coordinates)),
      );
    }),
  );
});
