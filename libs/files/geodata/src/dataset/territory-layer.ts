import { Territory, placeTile } from '@doseg/api';
import { INT16_MISSING, TILE_CELLS, type TileValues, cellCount, intersectWindows, tileWindow } from '@doseg/grid';
import type { Footprint } from '../vectors/footprint';
import type { TileMaker } from './tile-cache';

/** A cell belongs to the territory if its centre does. Without a territory, every cell that has terrain belongs. */
export function territoryTiles(
  elevation: TileMaker<TileValues>,
  territory?: Footprint,
): TileMaker<Uint8Array | number> {
  const withoutTerrain = territory ? Territory.InsideWithoutTerrain : Territory.Outside;
  return async (tile) => {
    const window = tileWindow(tile);
    if (territory && cellCount(intersectWindows(territory.window, window)) === 0) return Territory.Outside;
    const values = territory?.mask(window) ?? new Uint8Array(TILE_CELLS ** 2).fill(Territory.Inside);
    if (!values.includes(Territory.Inside)) return Territory.Outside;
    const stored = await elevation(tile);
    if (stored instanceof Int16Array && !stored.includes(INT16_MISSING)) return values;
    const heightsM = new Float32Array(values.length);
    placeTile(stored, tile, heightsM, window);
    for (let i = 0; i < values.length; i++) {
      if (Number.isNaN(heightsM[i]) && values[i] === Territory.Inside) values[i] = withoutTerrain;
    }
    return values;
  };
}
