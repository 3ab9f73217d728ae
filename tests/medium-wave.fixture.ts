import { writeFile } from 'node:fs/promises';
import { mfStation } from '@doseg/act/fixtures';
import { encodeGeoTiff } from '@doseg/geodata';
import { cellCentre, cellCount, toPosition } from '@doseg/grid';

/** 60 × 30 km of inland Slovenia: more than one region of blocks. */
export const GRID = { westM: 470_000, northM: 120_000, columns: 600, rows: 300 };

export const positionOf = (column, row) => toPosition(cellCentre(GRID, { column, row }));

/** A made-up station of 300 W near the middle, with any changes. */
export const stationAt = (column, row, changes = {}) =>
  mfStation({ ...positionOf(column + 0.3, row + 0.2), emrpKw: 0.3, ...changes });

export async function writeRaster(path, valueAt) {
  const values = new Float32Array(cellCount(GRID)).map((_, i) =>
    valueAt(i % GRID.columns, Math.floor(i / GRID.columns)),
  );
  await writeFile(path, await encodeGeoTiff({ grid: GRID, values }));
  return path;
}

/** Each zone is its properties, and its west, south, east and north in degrees. */
export async function writeZones(path, zones) {
  const features = zones.map(([properties, west, south, east, north]) => ({
    type: 'Feature',
    properties,
    geometry: {
      type: 'Polygon',
      coordinates: [
        [
          [west, south],
          [east, south],
          [east, north],
          [west, north],
          [west, south],
        ],
      ],
    },
  }));
  await writeFile(path, JSON.stringify({ type: 'FeatureCollection', features }));
  return path;
}
