import { DEFAULT_METHOD } from '@doseg/act';
import { mfStation } from '@doseg/act/fixtures';
import { TILE_CELLS } from '@doseg/grid';
import { tilesUnderPaths } from './fan-tiles';
import { GroundMap } from './ground-map';
import { groundPyramid } from './ground-tile';
import { positionAt } from './path-plane';
import { siteOf } from './site';

/** 200 × 100 km around the middle of Slovenia. */
export const GRID = { westM: 400_000, northM: 150_000, columns: 2000, rows: 1000 };

function noise(a, b) {
  const mixed = (Math.imul(a, 374761393) + Math.imul(b, 668265263)) | 0;
  const again = Math.imul(mixed ^ (mixed >>> 13), 1274126177);
  return ((again ^ (again >>> 16)) >>> 0) / 2 ** 32;
}

/** Made-up maps: mS/m by column and row, NaN for no value. Each repeats after 512 cells, so four tiles make it. */
export const GROUNDS = {
  none: () => NaN,
  straits: (column, row) => (row < 130 ? 5000 : column < 301 ? NaN : 0.3),
  islands: (column, row) => (Math.sin(column / 9) + Math.cos(row / 14 + column / 50) > 0.8 ? 1 : 5000),
  patches: (column, row) =>
    [0.1, 1, 3, 10, 30, NaN][Math.floor(6 * noise(Math.floor(column / 23), Math.floor(row / 17)))],
  noise: (column, row) => [0.01, 0.3, 3, 30, 5000][Math.floor(5 * noise(column, row))],
  slope: (column, row) => 3 + (column + row) / 700,
};

const pyramids = new Map();

function pyramidOf(ground, tile) {
  const [column, row] = [tile.column & 1, tile.row & 1];
  const key = `${ground},${column},${row}`;
  const valueAt = (_, i) =>
    GROUNDS[ground](column * TILE_CELLS + (i % TILE_CELLS), row * TILE_CELLS + Math.floor(i / TILE_CELLS));
  if (!pyramids.has(key)) pyramids.set(key, groundPyramid(0, new Float32Array(TILE_CELLS ** 2).map(valueAt)));
  return pyramids.get(key);
}

export function mapOf(ground, tiles) {
  return new GroundMap(tiles.map((tile) => ({ pyramid: pyramidOf(ground, tile), ...tile })));
}

/** With only the tiles that `tilesUnderPaths` names, so that one it forgot is an error. */
export function settingFor(ground, { station }, window) {
  const tiles = tilesUnderPaths(siteOf(GRID, station).groundPlane, window);
  return { grid: GRID, map: mapOf(ground, tiles), method: DEFAULT_METHOD };
}

/** A daytime ground wave from a place on the grid's lattice, or far outside the grid. */
export function sourceAt(column, row, changes = {}) {
  const station = mfStation({ ...positionAt(GRID, column, row), ...changes });
  return { station, period: 'day', groundWave: true, skyWave: false, offsetDb: 0 };
}

/** The column and the row of a place on a plane. */
export function placeOn(plane, x, y) {
  const place = new Float64Array(2);
  plane.placeAt(x, y, place);
  return [...place];
}
