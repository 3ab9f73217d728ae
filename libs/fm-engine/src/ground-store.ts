import { randomUUID } from 'node:crypto';
import type { TileValues } from '@doseg/contracts';
import { type DatasetInfo, type DatasetReader, placeTile } from '@doseg/dataset-client';
import { type SharedGround, createSharedGround } from '@doseg/fm-area';
import { fillSeaTile } from '@doseg/fm-field';
import { type Cell, type Window, intersectWindows, tilesOver } from '@doseg/grid';

/** A dataset in memory that threads share. */
export interface KeyedGround {
  /** Tells this memory from any other, so that a thread knows when its caches apply. */
  readonly key: string;
  readonly ground: SharedGround;
}

type Layer = 'elevation' | 'sea';

/** Fills one dataset's shared arrays from the terrain service, a tile once, as calculations come to need them. */
export class GroundStore {
  readonly shared: KeyedGround;
  readonly #filling = { elevation: new Map<number, Promise<void>>(), sea: new Map<number, Promise<void>>() };

  constructor(
    readonly datasets: DatasetReader,
    readonly dataset: DatasetInfo,
  ) {
    this.shared = { key: randomUUID(), ground: createSharedGround(dataset.grid) };
  }

  async fill(layer: Layer, windows: readonly Window[]): Promise<void> {
    const filling = this.#filling[layer];
    const keyOf = ({ column, row }: Cell): number => row * 65_536 + column;
    const held = this.shared.ground[layer].window;
    const awaited = new Set<Promise<void>>();
    const absent = new Map<number, Cell>();
    for (const tile of windows.flatMap((window) => tilesOver(intersectWindows(window, held)))) {
      const arrival = filling.get(keyOf(tile));
      if (arrival) awaited.add(arrival);
      else absent.set(keyOf(tile), tile);
    }
    if (absent.size > 0) {
      const arrival = this.#fetch(layer, [...absent.values()]).catch((error: unknown) => {
        for (const key of absent.keys()) filling.delete(key);
        throw error;
      });
      for (const key of absent.keys()) filling.set(key, arrival);
      awaited.add(arrival);
    }
    await Promise.all(awaited);
  }

  async #fetch(layer: Layer, tiles: Cell[]): Promise<void> {
    const { elevation, sea } = this.shared.ground;
    const store = (values: TileValues, i: number): void => {
      if (layer === 'sea') fillSeaTile(sea, tiles[i], values as number | Uint8Array);
      else placeTile(values, tiles[i], elevation.heightsM, elevation.window);
    };
    (await this.datasets.tiles(this.dataset.id, layer, tiles)).forEach(store);
  }
}
