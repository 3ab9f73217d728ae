import { type Cell, type CellValues, type Window, cellCount, copyCells, tileWindow, tilesOver } from '@doseg/grid';
import { LRUCache } from 'lru-cache';

/** Makes a layer's values in one tile. */
export type TileMaker<Values extends CellValues | number> = (tile: Cell) => Values | Promise<Values>;

/** The same tiles, with the latest few kept. They are shared: do not change them. */
export function cachedTiles<Values extends CellValues | number>(
  make: TileMaker<Values>,
  max: number,
): (tile: Cell) => Promise<Values> {
  const tiles = new LRUCache<string, Promise<Values>>({ max });
  return (tile) => {
    const key = tileKey(tile);
    let values = tiles.get(key);
    if (!values) {
      values = Promise.resolve(make(tile));
      tiles.set(key, values);
      values.catch(() => tiles.delete(key));
    }
    return values;
  };
}

export function tileKey({ column, row }: Cell): string {
  return `${column},${row}`;
}

export async function readWindow(make: TileMaker<Float32Array>, window: Window): Promise<Float32Array> {
  const values = new Float32Array(cellCount(window));
  for (const tile of tilesOver(window)) copyCells(await make(tile), tileWindow(tile), values, window);
  return values;
}
