import { TILE_CELLS } from '@doseg/grid';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { tilesUnderPaths } from './fan-tiles';
import { GRID, placeOn, sourceAt } from './ground.fixture';
import { pathTo } from './path-sections';
import { siteOf } from './site';

const WINDOW = { column: 512, row: 256, columns: 512, rows: 512 };
const around = (cells) =>
  fc.tuple(fc.integer({ min: 768 - cells, max: 768 + cells }), fc.integer({ min: 512 - cells, max: 512 + cells }));
const share = fc.nat(1000).map((value) => value / 1000);

it('names every tile that a ray turning over a window can touch, from inside it to 5,000 km away', () => {
  const samples = fc.array(fc.tuple(share, share, share), { minLength: 200, maxLength: 200 });
  fc.assert(
    fc.property(fc.oneof(around(300), around(1500), around(40_000)), samples, (site, places) => {
      const plane = siteOf(GRID, sourceAt(...site).station).groundPlane;
      const named = new Set(tilesUnderPaths(plane, WINDOW).map(({ column, row }) => `${column},${row}`));
      const paths = places.map(([across, down]) => {
        const [column, row] = [WINDOW.column + across * WINDOW.columns, WINDOW.row + down * WINDOW.rows];
        return pathTo(plane.xOf(column, row), plane.yOf(column, row));
      });
      const longest = Math.max(...paths.map(({ length }) => length));
      const touched = paths.map(({ east, north }, i) => {
        const [x, y] = [places[i][2] * longest * east, places[i][2] * longest * north];
        return placeOn(plane, x, y)
          .map((cells) => Math.floor(cells / TILE_CELLS))
          .join();
      });
      expect(touched.filter((tile) => !named.has(tile))).toEqual([]);
    }),
  );
});
