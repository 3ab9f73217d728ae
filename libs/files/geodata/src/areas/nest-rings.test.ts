import fc from 'fast-check';
import { expect, it } from 'vitest';
import { nestRings } from './nest-rings';
import { box, ring } from './rings.fixture';

const clockwise = (west, south, east, north) => ring(west, south, west, north, east, north, east, south);

it('puts each hole in the smallest ring around it, whatever their order and direction', () => {
  const bounds = [
    [0, 0, 9, 9],
    [1, 1, 8, 8],
    [2, 2, 7, 7],
    [3, 3, 4, 4],
    [4, 4, 5, 5],
    [9, 0, 10, 5],
  ];
  const [outer, lake, island, pond, touchingPond, neighbour] = bounds;
  const expected = [
    [box(...outer), clockwise(...lake)],
    [box(...island), clockwise(...pond), clockwise(...touchingPond)],
    [box(...neighbour)],
  ];
  const asText = (polygons) =>
    polygons.map(([first, ...holes]) => [String(first), ...holes.map(String).sort()].join(';')).sort();
  const drawn = fc.tuple(fc.shuffledSubarray(bounds, { minLength: 6 }), fc.array(fc.boolean(), { minLength: 6 }));
  fc.assert(
    fc.property(drawn, ([shuffled, turned]) => {
      const rings = shuffled.map((each, i) => (turned[i] ? clockwise : box)(...each));
      expect(asText(nestRings(rings, 'a.shp'))).toEqual(asText(expected));
    }),
  );
});

it('leaves out a ring that encloses nothing', () => {
  expect(nestRings([ring(0, 0, 1, 1, 2, 2), box(0, 0, 1, 1)], 'a.shp')).toEqual([[box(0, 0, 1, 1)]]);
});
