import { Verdict } from '@doseg/act';
import { type GridPoint, cellAt, hasCell } from '@doseg/grid';
import { LRUCache } from 'lru-cache';
import type { VerdictRaster } from './store/reads/coverers';

const CACHE_BYTES = 64 << 20;

/** Says whether a stored raster covers a point. It keeps a bit a cell, so a whole country's rasters stay in memory. */
export function coverageTest(
  readVerdicts: (hash: string) => Promise<Uint8Array>,
): (raster: VerdictRaster | null, point: GridPoint) => Promise<boolean> {
  const cache = new LRUCache<string, Uint8Array>({
    maxSize: CACHE_BYTES,
    sizeCalculation: (bits) => bits.length + 1,
    fetchMethod: async (hash) => coveredBits(await readVerdicts(hash)),
    ignoreFetchAbort: true,
  });
  return async (raster, point) => {
    if (!raster) return false;
    const cell = cellAt(raster.grid, point);
    if (!hasCell(raster.grid, cell)) return false;
    const index = cell.row * raster.grid.columns + cell.column;
    return ((await cache.forceFetch(raster.hash))[index >> 3] & (1 << (index & 7))) !== 0;
  };
}

function coveredBits(verdicts: Uint8Array): Uint8Array {
  const bits = new Uint8Array(Math.ceil(verdicts.length / 8));
  for (let cell = 0; cell < verdicts.length; cell++)
    if (verdicts[cell] === Verdict.Covered) bits[cell >> 3] |= 1 << (cell & 7);
  return bits;
}
