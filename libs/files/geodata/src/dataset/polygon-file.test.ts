import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Footprint } from '../vectors/footprint';
import { openDataset } from './open-dataset';
import { readPolygons } from './polygon-file';
import { GRID, at, box, rowOf, smallWorld, totalOf } from './small-world.fixture';

const { raster, vectors } = smallWorld();
const terrain = [await raster('flat.tif', () => 5)];
const line = (...coordinates) => ({ type: 'LineString', coordinates });
const outline = (...sides) => line(...box(...sides).coordinates[0]);
const halves = (...sides) => {
  const [a, b, c, d] = box(...sides).coordinates[0];
  return [line(a, b, b, c), line(a, d, c)];
};
const fileOf = (...geometries) => vectors('border.geojson', ...geometries.map((geometry) => [geometry]));
const read = (...geometries) => readPolygons(fileOf(...geometries), 'a territory', { borders: {} });

it('joins a territory from lines, with a hole and an island in that, and says so', async () => {
  const territory = fileOf(...halves(0, 0, 20, 20), outline(5, 5, 15, 15), ...halves(9, 9, 11, 11));
  const dataset = await openDataset({ terrain, territory });
  expect(await totalOf(dataset, 'territory')).toBe(400 - 100 + 4);
  expect(dataset.notes).toEqual([expect.stringContaining('border.geojson: it has lines and no polygons')]);
});

it('joins the sea, and each municipality from the lines that have its name', async () => {
  const named = (name, lines) => lines.map((geometry) => [geometry, { name }]);
  const lines = [...named('Brod', halves(0, 0, 2, 2)), ...named('Vir', halves(2, 0, 3, 2))];
  const municipalities = vectors('municipalities.geojson', ...lines);
  const dataset = await openDataset({ terrain, municipalities, sea: fileOf(...halves(0, 0, 2, 2)) });
  expect(dataset.municipalities.map(({ name }) => name)).toEqual(['Brod', 'Vir']);
  expect(await rowOf(dataset, 'municipality', 0, 1, 4)).toEqual([1, 1, 2, 0]);
  expect(await rowOf(dataset, 'sea', 0, 1, 3)).toEqual([1, 1, 0]);
});

it('gives the cells of the polygon, however its border is cut and turned', async () => {
  const cellsOf = ([{ areas }]) =>
    new Footprint(GRID, areas).mask({ column: 0, row: 0, columns: 40, rows: 40 }).join('');
  const steps = fc.array(fc.tuple(fc.integer({ min: 1, max: 6 }), fc.boolean()), { minLength: 2, maxLength: 20 });
  await fc.assert(
    fc.asyncProperty(steps, async (tops) => {
      const ring = [at(0, 30), ...tops.map(([row], i) => at(2 * i, 3 * row)), at(39, 30), at(0, 30)];
      const sides = ring.slice(1).map((end, i) => (tops[i]?.[1] ? line(ring[i], end) : line(end, ring[i])));
      const shuffled = [0, 1].flatMap((parity) => sides.filter((_, i) => i % 2 === parity));
      expect(cellsOf(await read(...shuffled))).toBe(cellsOf(await read({ type: 'Polygon', coordinates: [ring] })));
    }),
    { numRuns: 50 },
  );
});

it('passes over lines beside polygons, even faulty ones', async () => {
  expect(await read(outline(0, 0, 9, 9), line('?'), box(0, 0, 1, 1))).toMatchObject([
    { place: expect.stringContaining('feature 3') },
  ]);
});

const along = (count) => Array.from({ length: count }, (_, i) => [460_000 + i, 0]);

it.each([
  [
    'a gap',
    [outline(0, 0, 2, 2), line(at(5, 5), at(6, 6))],
    'feature 2: the lines do not close: one ends at 460500, 119500',
  ],
  ['a long open line', [line(...along(20_000))], 'the lines do not close'],
  [
    'a branch',
    [outline(0, 0, 2, 2), line(at(0, 2), at(2, 0))],
    'feature 2: the lines branch or repeat at 460000, 119800',
  ],
  ['a repeated ring', [outline(0, 0, 2, 2), outline(0, 0, 2, 2)], 'the lines branch or repeat'],
  ['a line there and back', [line(at(0, 0), at(2, 2), at(0, 0))], 'feature 1: its line runs back over itself'],
  [
    'too many points',
    [line(...along(2)), { type: 'LineString', coordinates: along(499_999) }],
    'limit of 500,000 points',
  ],
])('refuses %s', async (_, lines, cause) => {
  await expect(read(...lines)).rejects.toMatchObject({
    code: 'invalid-input',
    message: expect.stringContaining(cause),
  });
});

it('refuses lines where no border is meant', async () => {
  await expect(readPolygons(fileOf(outline(0, 0, 2, 2)), 'a map')).rejects.toThrow(
    'must be polygons, and it has only lines',
  );
});
