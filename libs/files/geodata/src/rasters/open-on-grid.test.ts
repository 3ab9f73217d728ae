import { cellCentre, convertersOf, tileWindow, tilesOver, wholeWindow } from '@doseg/grid';
import { scratchFolder } from '@doseg/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { openOnGrid } from './open-on-grid';
import { GRID, RELIEF, cells, readAll, refusal, writeAsciiGrid, writeTiff } from './rasters.fixture';

const scratch = scratchFolder();
const total = (values) => values.reduce((sum, value) => sum + (value || 0), 0);
const ROW = { ...GRID, columns: 4, rows: 1 };

describe('a mask', () => {
  it('on the same lattice is cut to the grid', async () => {
    const source = await openOnGrid(
      await writeTiff(scratch('mask.tif')),
      { ...ROW, westM: GRID.westM + 100, columns: 2 },
      'nearest',
    );
    expect(await source.read({ column: -1, row: 0, columns: 4, rows: 1 })).toEqual(
      Float32Array.of(NaN, RELIEF[1], RELIEF[2], NaN),
    );
    await source.close();
  });

  it('in degrees gives each cell the pixel under its centre', async () => {
    const { fromGrid } = await convertersOf(4326);
    const shape = { west: 14.4, south: 46.1, size: 0.01, columns: 14, rows: 20, epsg: 4326 };
    const isSea = (x, y) => (x > 14.54 ? NaN : (Math.floor(x * 100) + Math.floor(y * 100)) % 2);
    const { values } = await readAll(openOnGrid(writeAsciiGrid(scratch('sea.asc'), shape, isSea), GRID, 'nearest'));
    const expected = cells(GRID, (column, row) => isSea(...fromGrid(cellCentre(GRID, { column, row }))));
    // Only a centre within centimetres of a pixel's edge may fall on its other side.
    expect(values.filter((value, i) => !Object.is(value, expected[i])).length).toBeLessThan(3);
    expect(new Set(values)).toEqual(new Set([0, 1, NaN]));
  });
});

describe('counts of people', () => {
  it('are shared by area, with zero for nobody and NaN for unknown', async () => {
    const counts = [100, 0];
    const path = writeAsciiGrid(
      scratch('two.asc'),
      { west: 460_110, south: 119_935, size: 100, columns: 2, rows: 1 },
      () => counts.shift(),
    );
    expect((await readAll(openOnGrid(path, { ...ROW, rows: 2 }, 'sum'))).values.subarray(0, 5)).toEqual(
      Float32Array.of(70, 30, NaN, NaN, NaN),
    );
    const empty = writeAsciiGrid(
      scratch('none.asc'),
      { west: 460_000, south: 119_000, size: 2000, columns: 1, rows: 1 },
      () => 0,
    );
    expect((await readAll(openOnGrid(empty, ROW, 'sum'))).values).toEqual(new Float32Array(4));
  });

  it('lie evenly over a census square that is turned against the grid', async () => {
    const [x, y] = (await convertersOf(3035)).fromGrid({ eastingM: 462_000, northingM: 117_000 });
    const path = writeAsciiGrid(
      scratch('square.asc'),
      { west: x, south: y, size: 1000, columns: 1, rows: 1, epsg: 3035 },
      () => 1000,
    );
    const { values } = await readAll(openOnGrid(path, GRID, 'sum'));
    expect(Math.max(...values.filter((count) => count > 0))).toBeCloseTo(10, 1);
    expect(values.filter((count) => count > 9.9).length).toBeGreaterThan(70);
  });

  it('keep their total at any resolution and in any system, read tile by tile', async () => {
    const people = fc.array(fc.oneof(fc.nat(5000), fc.constantFrom(0, NaN)), { minLength: 36, maxLength: 36 });
    const system = fc.constantFrom(3794, 3912, 4326, 32633, 3035);
    const grid = { ...GRID, columns: 100, rows: 100 };
    const property = fc.asyncProperty(
      system,
      fc.constantFrom(25, 100, 1000),
      fc.nat(100),
      people,
      async (epsg, sizeM, shiftM, counts) => {
        const [west, south] = (await convertersOf(epsg)).fromGrid({
          eastingM: 461_680 + shiftM,
          northingM: 111_435 + shiftM,
        });
        const shape = { west, south, size: epsg === 4326 ? sizeM / 111_000 : sizeM, columns: 6, rows: 6, epsg };
        const left = [...counts];
        const source = await openOnGrid(
          writeAsciiGrid(scratch('people.asc'), shape, () => left.shift()),
          grid,
          'sum',
        );
        let sum = 0;
        for (const tile of tilesOver(wholeWindow(grid), 17)) sum += total(await source.read(tileWindow(tile, 17)));
        expect(Math.abs(sum - total(counts))).toBeLessThanOrEqual(1e-6 * total(counts));
      },
    );
    await fc.assert(property, { numRuns: 60 });
  });

  it('add up across the files of a folder', async () => {
    for (const west of [460_105, 460_130]) {
      writeAsciiGrid(scratch('tiles', `${west}.asc`), { west, south: 119_950, size: 25, columns: 1, rows: 1 }, () => 4);
    }
    expect((await readAll(openOnGrid(scratch('tiles'), ROW, 'sum'))).values[0]).toBe(8);
  });

  it('cannot be negative', async () => {
    const path = await writeTiff(scratch('negative.tif'), ROW, Float32Array.of(1, -200, 3, 4));
    await expect(readAll(openOnGrid(path, ROW, 'sum'))).rejects.toMatchObject(
      refusal(/negative\.tif: -200 is not a count/),
    );
  });
});
