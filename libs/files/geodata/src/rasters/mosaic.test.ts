import { cellCentre, convertersOf, subgrid, wholeWindow } from '@doseg/grid';
import { GDAL, describeWith, scratchFolder } from '@doseg/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { cutWindow } from './layer';
import { openTerrain } from './open-terrain';
import {
  GRID,
  cells,
  gdal,
  gdalValues,
  largestDifference,
  readTerrain,
  writeAsciiGrid,
  writeTiff,
} from './rasters.fixture';
import { mapWindow } from './resample/mapping';

const scratch = scratchFolder();
const rough = (x, y) => Math.round(500 + 400 * Math.sin(x * 12.9898 + y * 78.233));

describe('a mosaic', () => {
  it('takes each cell from the first source that has it, and spans them all', async () => {
    const first = await writeTiff(
      scratch('first.tif'),
      { ...GRID, columns: 3, rows: 1 },
      Float32Array.of(-5, NaN, NaN),
    );
    const second = await writeTiff(
      scratch('second.tif'),
      { ...GRID, columns: 2, rows: 2 },
      Float32Array.of(1, 2, 3, NaN),
    );
    expect(await readTerrain(first, second)).toMatchObject({
      grid: { ...GRID, columns: 3, rows: 2 },
      values: Float32Array.of(-5, 2, NaN, 3, NaN, NaN),
    });
  });

  it('keeps the first 100 m D96/TM lattice, else takes the official one', async () => {
    const fine = writeAsciiGrid(
      scratch('fine.asc'),
      { west: 460_000, south: 120_000, size: 25, columns: 16, rows: 16 },
      rough,
    );
    const own = await writeTiff(scratch('own.tif'), { ...GRID, westM: 460_007, northM: 120_011 });
    const corner = ({ grid }) => [grid.westM % 100, grid.northM % 100];
    expect(corner(await readTerrain(fine))).toEqual([80, 35]);
    expect(corner(await readTerrain(fine, own, await writeTiff(scratch('official.tif'))))).toEqual([7, 11]);
  });

  it('averages a finer source, and keeps a void that takes most of a cell', async () => {
    const pixels = [
      [1, 1, 1, 1, 8, 8, 8, 8, NaN, NaN, NaN, NaN],
      [1, 1, 1, 1, 8, 8, 8, 8, NaN, NaN, NaN, NaN],
      [1, 1, 1, 1, 8, 8, NaN, 8, NaN, NaN, NaN, 3],
      [1, 1, 1, 17, 8, 8, 8, 8, 3, 3, 3, 3],
    ].flat();
    const shape = { west: 460_080, south: 119_935, size: 25, columns: 12, rows: 4 };
    const { values } = await readTerrain(writeAsciiGrid(scratch('mean.asc'), shape, () => pixels.shift()));
    expect(values).toEqual(Float32Array.of(2, 8, NaN));
  });

  it.each([
    [3794, 250],
    [3912, 100],
    [32633, 30],
    [3035, 500],
    [4326, 1 / 1200],
  ])('puts a slope in EPSG:%i with pixels of %f in its place', async (epsg, size) => {
    const { toGrid, fromGrid } = await convertersOf(epsg);
    const slope = ({ eastingM, northingM }) => (eastingM - 460_000) / 10 + (northingM - 120_000) / 20;
    const [west, south] = fromGrid({ eastingM: 460_000, northingM: 120_000 });
    const shape = { west, south, size, columns: 60, rows: 60, epsg };
    const terrain = await openTerrain([writeAsciiGrid(scratch('slope.asc'), shape, (x, y) => slope(toGrid(x, y)))]);
    const middle = {
      column: (terrain.grid.columns >> 1) - 5,
      row: (terrain.grid.rows >> 1) - 5,
      columns: 10,
      rows: 10,
    };
    const expected = cells(middle, (column, row) => slope(cellCentre(subgrid(terrain.grid, middle), { column, row })));
    // A box that cuts pixels sees the slope as steps, which can move it by an eighth of a pixel squared over the box.
    expect(largestDifference(await terrain.read(middle), expected)).toBeLessThan(
      { 32633: 0.2, 4326: 1.1 }[epsg] ?? 0.02,
    );
  });

  it('shows no seam between tiles, even when each is a source of its own', async () => {
    const size = 1 / 1024;
    const tile = (name, column, row, side) =>
      writeAsciiGrid(
        scratch(`${name}.asc`),
        { west: 14 + column * size, south: 46 + row * size, size, columns: side, rows: side, epsg: 4326 },
        (x, y) => rough(1e3 * x, 1e3 * y),
      );
    const whole = await readTerrain(tile('whole', 0, 0, 40));
    const tiles = await readTerrain(
      tile('a', 0, 0, 20),
      tile('b', 20, 0, 20),
      tile('c', 0, 20, 20),
      tile('d', 20, 20, 20),
    );
    expect(tiles.grid).toEqual(whole.grid);
    // Each tile sizes its box at its own latitude, so equal to a centimetre. A seam would be hundreds of metres.
    expect(largestDifference(tiles.values, whole.values)).toBeLessThan(0.01);
  });

  it('gives a cell the same value in any window', async () => {
    const turned = { west: 4_670_000, south: 2_575_000, size: 70, columns: 120, rows: 90, epsg: 3035 };
    const terrain = await openTerrain([
      await writeTiff(scratch('home.tif')),
      writeAsciiGrid(scratch('turned.asc'), turned, rough),
    ]);
    const all = wholeWindow(terrain.grid);
    const whole = await terrain.read(all);
    const [start, size] = [fc.integer({ min: -20, max: Math.max(all.columns, all.rows) }), fc.nat(90)];
    const property = fc.asyncProperty(
      fc.record({ column: start, row: start, columns: size, rows: size }),
      async (window) => {
        expect(largestDifference(await terrain.read(window), cutWindow(whole, all, window))).toBe(0);
      },
    );
    await fc.assert(property);
    await terrain.close();
  });
});

describe('mapWindow', () => {
  it('is within 0.2 m of projecting every cell', async () => {
    const systems = await Promise.all([3912, 4326, 32633, 3035].map(convertersOf));
    const start = fc.integer({ min: -3000, max: 3000 });
    const property = fc.property(fc.constantFrom(...systems), start, start, ({ toGrid, fromGrid }, column, row) => {
      const metres = (x, y) => ({ eastingM: 500_000 + 100 * x, northingM: 100_000 - 100 * y });
      const { xs, ys } = mapWindow((x, y) => fromGrid(metres(x, y)), { column, row, columns: 19, rows: 19 }, 16);
      const errorsM = xs.map((x, i) => {
        const [got, exact] = [toGrid(x, ys[i]), metres(column + (i % 19), row + Math.floor(i / 19))];
        return Math.hypot(got.eastingM - exact.eastingM, got.northingM - exact.northingM);
      });
      expect(Math.max(...errorsM)).toBeLessThan(0.2);
    });
    fc.assert(property, { numRuns: 40 });
  });
});

describeWith([GDAL], 'resampling beside gdalwarp', () => {
  it.each([
    ['average', 12.5],
    ['bilinear', 400],
  ])('is its %s for pixels of %f m', async (method, size) => {
    const count = size < 100 ? 2200 : 100;
    const source = await writeTiff(
      scratch(`${method}.tif`),
      { ...GRID, columns: count, rows: count },
      cells({ columns: count, rows: count }, rough),
    );
    const placed = gdal(
      'gdal_translate',
      `-a_ullr 460003 120009 ${460_003 + count * size} ${120_009 - count * size}`,
      source,
      scratch('placed.tif'),
    );
    const { grid, values } = await readTerrain(placed);
    const inner = { column: 3, row: 3, columns: grid.columns - 6, rows: grid.rows - 6 };
    const { westM, northM, columns, rows } = subgrid(grid, inner);
    const options = `-overwrite -r ${method} -tr 100 100 -te ${westM} ${northM - 100 * rows} ${westM + 100 * columns} ${northM}`;
    const expected = gdalValues(gdal('gdalwarp', options, placed, scratch('warped.tif')));
    expect(largestDifference(cutWindow(values, wholeWindow(grid), inner), expected)).toBeLessThan(0.01);
  });
});
