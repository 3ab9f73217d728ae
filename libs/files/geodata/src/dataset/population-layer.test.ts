import fc from 'fast-check';
import { expect, it } from 'vitest';
import { openDataset } from './open-dataset';
import { GRID, box, point, rowOf, smallWorld, totalOf, valuesOf } from './small-world.fixture';

const { raster, vectors, census } = smallWorld();
const PEOPLE_NOTE = expect.stringContaining('people are read from "population"');
const terrain = [await raster('flat.tif', () => 300)];
const territory = vectors('territory.geojson', [box(0, 0, 100, 100)]);

it('spreads a point over its square, with a share for each cell on its edge', async () => {
  const dataset = await openDataset({ terrain, population: census([255.5, 50, 160]), censusSquareM: 400 });
  expect(await rowOf(dataset, 'population', 252, 50, 7)).toEqual([0, 5, 10, 10, 10, 5, 0]);
});

it('counts each address in its own cell, and one in a cell beyond the border in the nearest within it', async () => {
  const population = census([97.01, 20.01, 1], [97.99, 20.99, 2], [98.01, 20.5, 4], [100.2, 20.5, 8]);
  const dataset = await openDataset({ terrain, territory, population, censusSquareM: 0 });
  expect(await rowOf(dataset, 'population', 96, 20, 5)).toEqual([0, 3, 4, 8, 0]);
  expect(await totalOf(dataset, 'population')).toBe(15);
});

it('counts all of a square on the border, and of one that just misses it', async () => {
  const dataset = await openDataset({ terrain, territory, population: census([103, 20, 100], [120.5, 70.5, 9]) });
  expect(await rowOf(dataset, 'population', 97, 20, 4)).toEqual([0, 5, 5, 0]);
  expect(await rowOf(dataset, 'population', 98, 70, 3)).toEqual([0, 9, 0]);
  expect(dataset.notes).toEqual([PEOPLE_NOTE]);
});

it('leaves a few people far abroad where they are, and says so', async () => {
  const dataset = await openDataset({ terrain, territory, population: census([100, 50, 1000], [250, 50, 7]) });
  expect(await totalOf(dataset, 'population', { column: 0, row: 0, columns: 100, rows: 100 })).toBeCloseTo(1000);
  expect(dataset.notes).toEqual([
    PEOPLE_NOTE,
    expect.stringContaining('7 of its people live more than 5 km outside the territory'),
  ]);
});

it('does not pull in the neighbours from a census of more than the territory', async () => {
  const population = census([100, 50, 100], [115, 50, 100], [250, 50, 100]);
  const dataset = await openDataset({ terrain, territory, population });
  expect(await totalOf(dataset, 'population', { column: 0, row: 0, columns: 100, rows: 100 })).toBeCloseTo(50);
  expect(dataset.notes).toEqual([PEOPLE_NOTE, expect.stringContaining('it covers more than the territory')]);
});

it('misplaces nobody when the terrain covers only a part of the territory', async () => {
  const wide = vectors('wide.geojson', [box(-200, 0, 300, 200)]);
  const population = census([0, 50, 100], [-20, 50, 100], [100, 50, 100]);
  const holed = [await raster('holed.tif', (column) => (column < 100 ? 300 : NaN))];
  const dataset = await openDataset({ terrain: holed, territory: wide, population });
  expect(await totalOf(dataset, 'population', { column: 0, row: 0, columns: 100, rows: 200 })).toBeCloseTo(100);
});

it("takes the end of the terrain as the border when there is no other, but not the grid's edge", async () => {
  const ending = [await raster('ending.tif', (column) => (column < 100 ? 300 : NaN))];
  const dataset = await openDataset({ terrain: ending, population: census([0, 50, 100], [100, 50, 100]) });
  expect(await rowOf(dataset, 'population', -1, 50, 2)).toEqual([1, 1]);
  expect(await rowOf(dataset, 'population', 99, 50, 2)).toEqual([2, 0]);
});

it('counts everyone in the territory, wherever the squares fall', async () => {
  const corners = [...box(20, 20, 280, 180).coordinates[0].slice(0, 3), point(20, 20).coordinates];
  const triangle = vectors('triangle.geojson', [{ type: 'Polygon', coordinates: [corners] }]);
  const nearDiagonal = fc
    .tuple(fc.nat(1000), fc.integer({ min: -190, max: 190 }), fc.integer({ min: 1, max: 999 }))
    .map(([along, off, people]) => [20 + 0.26 * along, 20 + 0.16 * along + off / 10, people]);
  const squareM = fc.integer({ min: 0, max: 3000 });
  await fc.assert(
    fc.asyncProperty(fc.array(nearDiagonal, { minLength: 1 }), squareM, async (rows, censusSquareM) => {
      const dataset = await openDataset({
        terrain,
        territory: triangle,
        population: census(...rows),
        censusSquareM,
        addRepeatedShapes: true,
      });
      const inside = await valuesOf(dataset, 'territory');
      const counted = (await valuesOf(dataset, 'population')).reduce((sum, people, i) => sum + people * inside[i], 0);
      await dataset.close();
      expect(counted).toBeCloseTo(
        rows.reduce((sum, row) => sum + row[2], 0),
        2,
      );
    }),
    { numRuns: 30 },
  );
});

it('reads points and districts of a vector file', async () => {
  const population = vectors(
    'people.geojson',
    [point(5, 5), { PREBIVALCI: '100' }],
    [box(20, 0, 22, 10), { population: 60 }],
    [box(30.1, 5.1, 30.2, 5.2), { population: 4 }],
  );
  const dataset = await openDataset({ terrain, population });
  const row = await rowOf(dataset, 'population', 0, 5, 31);
  expect([row[5], row[21], row[22], row[30]]).toEqual([1, 3, 0, 4]);
});

it('reads a raster of people', async () => {
  const population = await raster('people.tif', (column) => (column < 10 ? NaN : 2), { ...GRID, rows: 10 });
  expect(await totalOf(await openDataset({ terrain, population }), 'population')).toBe(290 * 10 * 2);
});
