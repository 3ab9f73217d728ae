import fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  INSIDE,
  OUTSIDE,
  geometryOf,
  invalidity,
  locateCentres,
  randomRasters,
  rasterOf,
  ringCounts,
  ringKm2,
  verdicts,
  vertexCount,
} from './masks.fixture';
import { traceCoverage } from './trace';

function traced(raster) {
  const contour = traceCoverage(raster, 1);
  const geometry = geometryOf(contour.polygons);
  expect(invalidity(geometry)).toBeUndefined();
  expect(locateCentres(geometry, raster.grid)).toEqual(Array.from(raster.values, (v) => (v === 3 ? INSIDE : OUTSIDE)));
  expect(geometry.getArea() / 1e6).toBeCloseTo(contour.areaKm2, 9);
  const misturned = contour.polygons.filter((rings) => rings.some((ring, i) => ringKm2(ring) > 0 !== (i === 0)));
  expect(misturned).toEqual([]);
  return contour;
}

it('keeps an interfered pocket as a hole', () => {
  const contour = traced(verdicts`
    ###
    #x#
    ###`);
  expect(ringCounts(contour)).toEqual([2]);
  expect(contour.areaKm2).toBe(0.08);
});

it('parts cells that share only a corner', () => {
  const contour = traced(verdicts`
    #.#
    .#.
    #.#`);
  expect(ringCounts(contour)).toEqual([1, 1, 1, 1, 1]);
});

it('makes holes that touch each other and the outer ring into rings of their own', () => {
  const contour = traced(verdicts`
    .####
    #.###
    ##.##
    #####`);
  expect(ringCounts(contour)).toEqual([3]);
});

it('gives a hole in an island in a hole to the island', () => {
  const contour = traced(verdicts`
    #######
    #.....#
    #.###.#
    #.#x#.#
    #.###.#
    #.....#
    #######`);
  expect(ringCounts(contour)).toEqual([2, 2]);
});

it('traces all as four corners, and nothing as no polygon', () => {
  expect(vertexCount(traced(rasterOf(7, 5, () => 3)))).toBe(4);
  expect(traced(rasterOf(7, 5, () => 2))).toMatchObject({ polygons: [], areaKm2: 0 });
});

it('is valid and equal to the raster for every mask of 3 × 3 cells', () => {
  for (let mask = 0; mask < 512; mask++) traced(rasterOf(3, 3, (x, y) => ((mask >> (3 * y + x)) & 1 ? 3 : 1)));
});

it('is valid and equal to the raster on random masks', () => {
  fc.assert(
    fc.property(randomRasters(24), (raster) => void traced(raster)),
    { numRuns: 150 },
  );
});

it('refuses a raster too ragged to hold in memory', () => {
  const values = new Uint8Array(2001 * 2001);
  for (let i = 0; i < values.length; i += 2) values[i] = 3;
  const grid = { westM: 0, northM: 0, columns: 2001, rows: 2001 };
  expect(() => traceCoverage({ grid, values }, 1)).toThrow(/too ragged/);
});
