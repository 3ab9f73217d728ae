import { createRequire } from 'node:module';
import { cellCentre, toGridPoint, toPosition } from '@doseg/grid';
import fc from 'fast-check';
import { feature } from 'topojson-client';
import { expect, it } from 'vitest';
import { isSea, seaCells } from './coastline';
import { COASTLINE_VERSION, readShores } from './shore-edges';

const require = createRequire(import.meta.url);

it('names the atlas that is installed', () => {
  expect(COASTLINE_VERSION).toContain(`world-atlas ${require('world-atlas/package.json').version} `);
});

it('reads the edges that topojson-client does', () => {
  const atlas = require('world-atlas/land-10m.json');
  const rings = feature(atlas, atlas.objects.land).features[0].geometry.coordinates.flat();
  // topojson-client pads the smallest rings with edges of no length.
  const keyOf = ([x1, y1], [x2, y2]) =>
    Math.abs(x1 - x2) > 180 || (x1 === x2 && y1 === y2) ? [] : (x1 + x2) * 1000 + (y1 + y2);
  const sorted = (keys) => Buffer.from(Float64Array.from(keys).sort().buffer);
  const expected = rings.flatMap((ring) => ring.slice(1).flatMap((point, i) => keyOf(point, ring[i])));
  const { longitudes: x, latitudes: y, edges } = readShores();
  const found = [...edges].flatMap((i) => keyOf([x[i], y[i]], [x[i + 1], y[i + 1]]));
  expect(sorted(found).equals(sorted(expected))).toBe(true);
});

it.each([
  ['the Gulf of Trieste', 45.62, 13.55, true],
  ['the North Sea', 55, 4, true],
  ['the Pacific', -20, -179.99, true],
  ['Ljubljana', 46.05, 14.5, false],
  ['the island of Krk', 45.1, 14.6, false],
  ['Lake Balaton', 46.85, 17.75, false],
  ['Lake Garda', 45.55, 10.65, false],
  ['Chukotka', 67, -179, false],
])('knows %s', (_, latitude, longitude, sea) => {
  expect(isSea({ latitude, longitude })).toBe(sea);
});

it('gives each cell the answer for its centre', () => {
  const shores = [
    { latitude: 45.6, longitude: 13.75 },
    { latitude: 43.85, longitude: 15.3 },
    { latitude: 55.1, longitude: 10.7 },
    { latitude: 39.5, longitude: 2.6 },
  ].map(toGridPoint);
  const [shift, side] = [fc.integer({ min: 0, max: 15_000 }), fc.integer({ min: 1, max: 300 })];
  let mixedGrids = 0;
  fc.assert(
    fc.property(fc.constantFrom(...shores), shift, shift, side, side, (shore, west, north, columns, rows) => {
      const grid = { westM: shore.eastingM - west, northM: shore.northingM + north, columns, rows };
      const values = seaCells(grid);
      if (values.includes(0) && values.includes(1)) mixedGrids++;
      const centreOf = (i) => toPosition(cellCentre(grid, { column: i % columns, row: Math.floor(i / columns) }));
      return values.every((value, i) => value === Number(isSea(centreOf(i))));
    }),
    { numRuns: 25 },
  );
  expect(mixedGrids).toBeGreaterThan(5);
});
