import { type Grid, type Window, cellCount, growWindow, intersectWindows, wholeWindow } from '@doseg/grid';
import type { Reading } from '../reading';
import { cutWindow, missingValues } from './layer';
import { openSource } from './open-source';
import { overlay } from './overlay';
import type { RasterSource } from './raster-source';
import { type Placement, placeSource, readStoredCells } from './resample/placement';
import { sample } from './resample/sample';
import { shareCounts } from './resample/share-counts';

/**
 * A raster of any resolution and supported system, on the cells of `grid`. `nearest` is for masks and classes: a cell
 * takes the pixel under its centre. `sum` is for counts of people: pixels are shared out by area, keeping the total.
 */
export async function openOnGrid(
  path: string,
  grid: Grid,
  method: 'nearest' | 'sum',
  reading?: Reading,
): Promise<RasterSource> {
  const source = await openSource(path, reading);
  const placements = await placeSource(source, grid).catch((error: unknown) => {
    source.close();
    throw error;
  });
  const readInside = method === 'sum' ? addCounts : firstValues;
  return {
    grid,
    synthetic: source.layers.some(({ synthetic }) => synthetic),
    async read(window) {
      const inside = intersectWindows(window, wholeWindow(grid));
      if (cellCount(inside) === 0) return missingValues(window);
      const values = await readInside(placements, inside);
      return cellCount(inside) === cellCount(window) ? values : cutWindow(values, inside, window);
    },
    async readStored(window) {
      const isInside = cellCount(intersectWindows(window, wholeWindow(grid))) === cellCount(window);
      return isInside && placements.length === 1 ? readStoredCells(placements[0], window) : undefined;
    },
    close() {
      source.close();
      return Promise.resolve();
    },
  };
}

function firstValues(placements: readonly Placement[], window: Window): Promise<Float32Array> {
  if (placements.length === 1) return sample(placements[0], window, 'nearest');
  const patches = placements.map((placement) => ({
    cover: placement.cover,
    read: (part: Window) => sample(placement, part, 'nearest'),
  }));
  return overlay(patches, window);
}

/** The tiles of one source each bring their people to a cell on their seam. */
async function addCounts(placements: readonly Placement[], window: Window): Promise<Float32Array> {
  let totals: Float32Array | undefined;
  for (const placement of placements) {
    if (cellCount(intersectWindows(window, growWindow(placement.cover, 2))) === 0) continue;
    const counts = await shareCounts(placement, window);
    totals = totals?.map((total, i) => (Number.isNaN(total) ? counts[i] : total + (counts[i] || 0))) ?? counts;
  }
  return totals ?? missingValues(window);
}
