import { TILE_CELLS, cellAt } from '@doseg/grid';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readGround } from './ground';

const dataset = { id: 'd', grid: { westM: 400_030, northM: 150_085, columns: 900, rows: 900 } };
const heightAt = (column, row) => (column * 7 + row * 131) % 3000;
const source = {
  tiles: async (_, layer, tiles) =>
    tiles.map(({ column, row }) =>
      layer !== 'elevation'
        ? 0
        : new Int16Array(TILE_CELLS ** 2).map((_, i) =>
            heightAt(column * TILE_CELLS + (i % TILE_CELLS), row * TILE_CELLS + Math.floor(i / TILE_CELLS)),
          ),
    ),
};

it.each([10, 73, 160])('samples the cell at each point, across tiles, at %i m a pixel', async (metresPerPx) => {
  const ground = await readGround(source, dataset, { westM: 395_017, northM: 153_333, metresPerPx });
  fc.assert(
    fc.property(fc.nat(ground.columns - 1), fc.nat(ground.rows - 1), (across, down) => {
      const point = {
        eastingM: ground.eastingM + across * ground.stepM,
        northingM: ground.northingM - down * ground.stepM,
      };
      const { column, row } = cellAt(dataset.grid, point);
      expect(ground.elevationM[down * ground.columns + across]).toBe(heightAt(column, row) + 0);
    }),
    { numRuns: 1000 },
  );
});
