import { randomUUID } from 'node:crypto';
import { type DatasetInfo, type DatasetReader, placeTile } from '@doseg/api';
import { inTurn } from '@doseg/concurrency';
import { type SharedGround, createSharedGround, fillSeaTile } from '@doseg/fm';
import { type Cell, TILE_CELLS, type Window, intersectWindows, tileWindow, tilesOver } from '@doseg/grid';

/** A dataset in memory that threads share. */
export interface KeyedGround {
  /** Identifies this memory, as the key of a thread's caches. */
  readonly key: string;
  readonly ground: SharedGround;
}

type Layer = 'elevation' | 'sea';

/** Layers are filled in squares of this side. Most of a tile near a distant site is never read, and then takes no memory. */
const SQUARE_CELLS: Record<Layer, number> = { elevation: TILE_CELLS / 2, sea: TILE_CELLS };

const keyOf = ({ column, row }: Cell): number => row * 65_536 + column;

/** Fills one dataset's shared arrays from the terrain service, each square once and on demand. */
export class GroundStore {
  readonly shared: KeyedGround;
  readonly #filled = { elevation: new Set<number>(), sea: new Set<number>() };
  /** One fetch at a time, so that the first calculation can start while the next one's tiles arrive. */
  readonly #fetchInTurn = inTurn(({ elevation, sea }: Record<Layer, Cell[]>) =>
    Promise.all([this.#fetch('elevation', elevation), this.#fetch('sea', sea)]),
  );

  constructor(
    readonly datasets: DatasetReader,
    readonly dataset: DatasetInfo,
  ) {
    this.shared = { key: randomUUID(), ground: createSharedGround(dataset.grid) };
  }

  async fill(needs: Partial<Record<Layer, readonly Window[]>>): Promise<void> {
    const elevation = this.#absent('elevation', needs.elevation);
    const sea = this.#absent('sea', needs.sea);
    if (elevation.length + sea.length > 0) await this.#fetchInTurn({ elevation, sea });
  }

  #absent(layer: Layer, windows: readonly Window[] = []): Cell[] {
    const extent = this.shared.ground[layer].window;
    const absent = new Map<number, Cell>();
    for (const window of windows) {
      for (const square of tilesOver(intersectWindows(window, extent), SQUARE_CELLS[layer])) {
        if (!this.#filled[layer].has(keyOf(square))) absent.set(keyOf(square), square);
      }
    }
    return [...absent.values()];
  }

  async #fetch(layer: Layer, requested: Cell[]): Promise<void> {
    const { elevation, sea } = this.shared.ground;
    const squares = requested.filter((square) => !this.#filled[layer].has(keyOf(square)));
    const parts = squares.map((square) => tileWindow(square, SQUARE_CELLS[layer]));
    const tiles = parts.map((part) => tilesOver(part)[0]);
    for (const [i, values] of (await this.datasets.tiles(this.dataset.id, layer, tiles)).entries()) {
      if (layer === 'sea') fillSeaTile(sea, tiles[i], values as number | Uint8Array);
      else placeTile(values, tiles[i], elevation.heightsM, elevation.window, parts[i]);
      this.#filled[layer].add(keyOf(squares[i]));
    }
  }
}
