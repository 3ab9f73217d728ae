import { writeFileSync } from 'node:fs';
import { placeTile } from '@doseg/api';
import { cellCount, tilesOver, wholeWindow } from '@doseg/grid';
import { scratchFolder } from '@doseg/testing';
import { encodeGeoTiff } from '../rasters/tiff/encode';

/** 30 × 20 km of inland Slovenia: two tiles across. */
export const GRID = { westM: 460_000, northM: 120_000, columns: 300, rows: 200 };

/** Easting and northing of a place given in cells from the grid's corner. */
export const at = (column, row) => [GRID.westM + 100 * column, GRID.northM - 100 * row];
export const point = (column, row) => ({ type: 'Point', coordinates: at(column, row) });
export const box = (west, north, east, south) => ({
  type: 'Polygon',
  coordinates: [[at(west, north), at(west, south), at(east, south), at(east, north), at(west, north)]],
});

/** Writers of made-up files, each of which gives the file's path. Call it outside a test. */
export function smallWorld() {
  const path = scratchFolder();
  const file = (name, content) => (writeFileSync(path(name), content), path(name));
  return {
    path,
    file,
    async raster(name, valueAt, grid = GRID) {
      const cells = new Float32Array(cellCount(grid));
      const values = cells.map((_, i) => valueAt(i % grid.columns, Math.floor(i / grid.columns)));
      return file(name, await encodeGeoTiff({ grid, values }));
    },
    vectors(name, ...members) {
      const features = members.map(([geometry, properties = {}]) => ({ type: 'Feature', geometry, properties }));
      const crs = { type: 'name', properties: { name: 'EPSG:3794' } };
      return file(name, JSON.stringify({ type: 'FeatureCollection', crs, features }));
    },
    /** Each row is a column, a row and a number of people. */
    census: (...rows) =>
      file('people.csv', ['easting,northing,population', ...rows.map(([x, y, n]) => [...at(x, y), n])].join('\n')),
  };
}

export async function valuesOf(dataset, layer, window = wholeWindow(dataset.grid)) {
  const values = new Float32Array(cellCount(window));
  for (const tile of tilesOver(window)) placeTile(await dataset.tile(layer, tile), tile, values, window);
  return values;
}

export async function totalOf(dataset, layer, window?) {
  return (await valuesOf(dataset, layer, window)).reduce((sum, value) => sum + value, 0);
}

/** The values of some cells of one row. */
export async function rowOf(dataset, layer, column, row, columns = 1) {
  return [...(await valuesOf(dataset, layer, { column, row, columns, rows: 1 }))];
}
