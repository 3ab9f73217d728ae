import { DEFAULT_METHOD } from '@doseg/act';
import { windowAround } from '@doseg/grid';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { tilesUnderPaths } from '../point/fan-tiles';
import { groundCode } from '../point/ground-code';
import { GroundMap } from '../point/ground-map';
import { GRID, GROUNDS, mapOf, sourceAt } from '../point/ground.fixture';
import { siteOf } from '../point/site';
import { Transmitter } from '../point/transmitter';
import { stretchesUnderPaths, boundOver } from './upper-bound';

const WINDOW = { column: 700, row: 300, columns: 600, rows: 400 };
const sources = fc
  .tuple(fc.integer({ min: 2200, max: 15_000 }), fc.nat(359), fc.constantFrom(531_000, 918_000, 1_602_000))
  .map(([cells, angle, frequencyHz]) => ({
    ...sourceAt(1000 + cells * Math.sin(angle), 500 + cells * Math.cos(angle), { frequencyHz }),
    offsetDb: 30,
  }));
const cells = fc.record({ column: fc.integer({ min: 700, max: 1299 }), row: fc.integer({ min: 300, max: 699 }) });

/** Made-up seas and lands of whole tiles, in stripes and patches, over which the bound is tightest. */
const countries = fc
  .tuple(fc.shuffledSubarray([0.3, 3, 30, 100, 5000], { minLength: 1 }), fc.integer({ min: 1, max: 30 }), fc.nat(2))
  .map(([conductivities, side, slant]) => (tiles) => {
    const indexOf = ({ column, row }) => Math.abs(Math.floor(column / side) + slant * Math.floor(row / side));
    const pyramidOf = (tile) => Uint16Array.of(groundCode(conductivities[indexOf(tile) % conductivities.length]));
    return new GroundMap(tiles.map((tile) => ({ ...tile, pyramid: pyramidOf(tile) })));
  });
const coasts = fc.constantFrom(...Object.keys(GROUNDS)).map((ground) => (tiles) => mapOf(ground, tiles));

function boundOf(source, mapOver) {
  const stretches = stretchesUnderPaths(GRID, source, WINDOW);
  return boundOver(stretches, mapOver(stretches.tiles.flat()), source, DEFAULT_METHOD);
}

function levelDbuvm(source, mapOver, cell) {
  const map = mapOver(tilesUnderPaths(siteOf(GRID, source.station).groundPlane, windowAround(cell, 0)));
  return (
    new Transmitter({ grid: GRID, map, method: DEFAULT_METHOD }, source).explain(cell).fieldDbuvm + source.offsetDb
  );
}

it('is above the plain calculation in every cell of the window, over any ground', () => {
  fc.assert(
    fc.property(
      sources,
      fc.oneof(countries, countries, coasts),
      fc.array(cells, { minLength: 4, maxLength: 4 }),
      (source, mapOver, some) => {
        const greatestDbuvm = Math.max(...some.map((cell) => levelDbuvm(source, mapOver, cell)));
        expect(boundOf(source, mapOver).levelDbuvm).toBeGreaterThan(greatestDbuvm);
      },
    ),
    { numRuns: 40 },
  );
});

it('is within a few dB of the nearest cell over one ground, and says when that is assumed land', () => {
  const [source, land] = [sourceAt(-9000, 500), (tiles) => mapOf('none', tiles)];
  const bound = boundOf(source, land);
  expect(bound.levelDbuvm - levelDbuvm(source, land, { column: 700, row: 500 })).toBeLessThan(8);
  expect(bound.crossesAssumedLand).toBe(true);
  expect(boundOf(source, (tiles) => mapOf('slope', tiles)).crossesAssumedLand).toBe(false);
});

it('gives none for a sky wave, a mast on the grid, or one near the window', () => {
  const unbounded = [{ ...sourceAt(-9000, 500), skyWave: true }, sourceAt(5, 5), sourceAt(1000, -100)];
  expect(unbounded.map((source) => stretchesUnderPaths(GRID, source, WINDOW))).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
});
