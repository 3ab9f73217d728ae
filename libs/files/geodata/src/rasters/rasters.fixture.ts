import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { wholeWindow } from '@doseg/grid';
import { expect } from 'vitest';
import { openTerrain } from './open-terrain';
import { encodeGeoTiff } from './tiff/encode';

/** On the official lattice, north of Ljubljana. */
export const GRID = { westM: 460_080, northM: 120_035, columns: 70, rows: 45 };

export function cells(grid, valueAt) {
  return new Float32Array(grid.columns * grid.rows).map((_, i) =>
    valueAt(i % grid.columns, Math.floor(i / grid.columns)),
  );
}

/** Made-up whole heights, some below the sea, with a square void. */
export const RELIEF = cells(GRID, (column, row) =>
  column >= 16 && column < 32 && row >= 16 && row < 32 ? NaN : ((column * 37 + row * row * 11) % 900) - 20,
);

export function write(path, content) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
  return path;
}

export async function writeTiff(path, grid = GRID, values = RELIEF, options = {}) {
  return write(path, await encodeGeoTiff({ grid, values }, { noData: -32768, ...options }));
}

/** An ESRI ASCII grid, and a .prj file unless `epsg` is null. `valueAt` is given each pixel's centre. */
export function writeAsciiGrid(path, { west, south, size, columns, rows, epsg = 3794 }, valueAt) {
  const lines = Array.from({ length: rows }, (_, row) =>
    Array.from({ length: columns }, (_, column) =>
      valueAt(west + (column + 0.5) * size, south + (rows - row - 0.5) * size),
    ).join(' '),
  );
  if (epsg) write(path.replace(/\.asc$/, '.prj'), `EPSG:${epsg}`);
  const header = `ncols ${columns}\nnrows ${rows}\nxllcorner ${west}\nyllcorner ${south}\ncellsize ${size}\nNODATA_value -9999`;
  return write(path, `${header}\n${lines.join('\n').replaceAll('NaN', '-9999')}\n`);
}

export async function readAll(opening) {
  const source = await opening;
  try {
    return { grid: source.grid, values: await source.read(wholeWindow(source.grid)), synthetic: source.synthetic };
  } finally {
    await source.close();
  }
}

export const readTerrain = (...paths) => readAll(openTerrain(paths));

export function gdal(tool, options, ...paths) {
  execFileSync(tool, ['-q', ...options.split(' ').filter(Boolean), ...paths], { stdio: 'pipe' });
  return paths.at(-1);
}

/** The values as GDAL reads them. */
export function gdalValues(path) {
  const raw = readFileSync(gdal('gdal_translate', '-of ENVI -ot Float32', path, `${path}.raw`));
  return new Float32Array(new Uint8Array(raw).buffer);
}

/** Infinite if one has a void where the other has not. */
export function largestDifference(a, b) {
  let largest = a.length === b.length ? 0 : Infinity;
  for (let i = 0; i < a.length; i++) {
    if (Number.isNaN(a[i]) !== Number.isNaN(b[i])) return Infinity;
    largest = Math.max(largest, Math.abs(a[i] - b[i]) || 0);
  }
  return largest;
}

export const refusal = (message) => ({ code: 'invalid-input', message: expect.stringMatching(message) });
