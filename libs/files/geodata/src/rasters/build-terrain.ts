import { invalidInput } from '@doseg/fault';
import { type Grid, cellCount } from '@doseg/grid';
import type { Box } from './box';
import { mosaicOf } from './mosaic';
import type { Source } from './open-source';
import type { Placement } from './resample/placement';
import { encodeGeoTiffRows } from './tiff/encode';
import { TILE_SIDE } from './tiff/encode-tile';

type Resampling = 'none' | 'averaged' | 'interpolated';

interface SourceReport {
  readonly source: string;
  readonly files: number;
  /** Those of its files, without repeats. */
  readonly epsg: readonly number[];
  readonly resampling: readonly Resampling[];
  readonly filledCells: number;
}

export interface TerrainReport {
  readonly grid: Grid;
  readonly sources: readonly SourceReport[];
  readonly missingCells: number;
  readonly lowestM: number;
  readonly highestM: number;
  readonly synthetic: boolean;
}

export interface BuildOptions {
  readonly box?: Box;
  /** From 0 to 1. */
  readonly onProgress?: (share: number) => void;
}

const NO_DATA = -32768;

/** One float32 GeoTIFF from open sources. It is made a band of rows at a time, so only its packed form is held whole. */
export async function buildTerrain(
  sources: readonly Source[],
  { box, onProgress }: BuildOptions = {},
): Promise<{ geoTiff: Uint8Array; report: TerrainReport }> {
  const mosaic = await mosaicOf(sources, box);
  const { grid, synthetic } = mosaic;
  const filled = sources.map(() => 0);
  const range = { lowestM: Infinity, highestM: -Infinity };
  async function* bands(): AsyncGenerator<Float32Array> {
    for (let row = 0; row < grid.rows; row += TILE_SIDE) {
      onProgress?.(row / grid.rows);
      const rows = Math.min(TILE_SIDE, grid.rows - row);
      const heights = await mosaic.read({ column: 0, row, columns: grid.columns, rows }, filled);
      widen(range, heights);
      yield heights;
    }
  }
  const description = synthetic ? 'Terrain, partly or wholly made up' : 'Terrain: metres above sea level';
  const geoTiff = await encodeGeoTiffRows(grid, bands(), { noData: NO_DATA, description, synthetic });
  const missingCells = filled.reduce((missing, cells) => missing - cells, cellCount(grid));
  if (missingCells === cellCount(grid)) {
    throw invalidInput(
      `${sources.map(({ name }) => name).join(', ')}: there is no height${box ? ' within the box' : ''}.`,
    );
  }
  const reports = sources.map(({ name, files }, i) => ({
    source: name,
    files: files.length,
    epsg: [...new Set(mosaic.placements[i].map(({ layer }) => layer.epsg))],
    resampling: [...new Set(mosaic.placements[i].map(resamplingOf))],
    filledCells: filled[i],
  }));
  const [lowestM, highestM] = [range.lowestM, range.highestM].map((heightM) => Number(heightM.toFixed(2)));
  return { geoTiff, report: { grid, sources: reports, missingCells, lowestM, highestM, synthetic } };
}

function widen(range: { lowestM: number; highestM: number }, heights: Float32Array): void {
  let { lowestM, highestM } = range;
  for (let i = 0; i < heights.length; i++) {
    if (heights[i] < lowestM) lowestM = heights[i];
    if (heights[i] > highestM) highestM = heights[i];
  }
  Object.assign(range, { lowestM, highestM });
}

function resamplingOf({ firstCell, pixelsPerCell }: Placement): Resampling {
  if (firstCell) return 'none';
  return Math.max(...pixelsPerCell) > 1.01 ? 'averaged' : 'interpolated';
}
