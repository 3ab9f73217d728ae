import { Territory } from '@doseg/dataset-client';
import { TILE_CELLS, tileWindow } from '@doseg/grid';
import type { Footprint } from '@doseg/vectors';
import type { TileMaker } from './tile-cache';

/** A cell belongs to the territory if its centre does. Without a territory, every cell that has terrain belongs. */
export function territoryTiles(elevation: TileMaker<Float32Array>, territory?: Footprint): TileMaker<Uint8Array> {
  const withoutTerrain = territory ? Territory.InsideWithoutTerrain : Territory.Outside;
  return async (tile) => {
    const values = territory?.mask(tileWindow(tile)) ?? new Uint8Array(TILE_CELLS ** 2).fill(Territory.Inside);
    if (!values.includes(Territory.Inside)) return values;
    const heights = await elevation(tile);
    for (let i = 0; i < values.length; i++) {
      if (Number.isNaN(heights[i]) && values[i] === Territory.Inside) values[i] = withoutTerrain;
    }
    return values;
  };
}
