import { invalidInput } from '@doseg/fault';
import { type Grid, windowOf } from '@doseg/grid';
import { openTerrain } from './open-terrain';
import type { RasterSource } from './raster-source';

export async function openOnGrid(path: string, grid: Grid, method: 'nearest' | 'sum'): Promise<RasterSource> {
  const source = await openTerrain([path]);
  if ((source.grid.westM - grid.westM) % 100 !== 0 || (source.grid.northM - grid.northM) % 100 !== 0) {
    await source.close();
    throw invalidInput(`${path}: it is not on the terrain's lattice, so it cannot be read by "${method}".`);
  }
  const { column, row } = windowOf(source.grid, grid);
  return {
    ...source,
    grid,
    read: (window) => source.read({ ...window, column: window.column + column, row: window.row + row }),
  };
}
