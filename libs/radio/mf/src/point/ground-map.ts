import { Fault } from '@doseg/fault';
import { type Cell, TILE_CELLS, type Window, uniteWindows } from '@doseg/grid';
import { type GroundTile, LEVEL_STARTS, MIXED, TILE_LEVEL } from './ground-tile';

/** The ground in some tiles. Places are in cells from the grid's north-west corner, and need not be whole. */
export class GroundMap {
  readonly #extent: Window;
  readonly #pyramids: (Uint16Array | undefined)[];

  constructor(tiles: readonly GroundTile[]) {
    const extent = tiles
      .map(({ column, row }) => ({ column, row, columns: 1, rows: 1 }))
      .reduce(uniteWindows, { column: 0, row: 0, columns: 1, rows: 1 });
    this.#extent = extent;
    this.#pyramids = Array.from({ length: extent.columns * extent.rows }, () => undefined);
    for (const { column, row, pyramid } of tiles) {
      this.#pyramids[(row - extent.row) * extent.columns + column - extent.column] = pyramid;
    }
  }

  codeAt(column: number, row: number): number {
    const code = this.#square(Math.floor(column), Math.floor(row), 0);
    if (code === MIXED) throw new Fault('internal', `The ground of cell ${column}, ${row} was not loaded.`);
    return code;
  }

  /** The ground of some tiles, if they are all of one. */
  uniformCode(tiles: readonly Cell[]): number | undefined {
    const [code, ...others] = tiles.map(({ column, row }) =>
      this.#square(column * TILE_CELLS, row * TILE_CELLS, TILE_LEVEL),
    );
    return code !== MIXED && others.every((other) => other === code) ? code : undefined;
  }

  /** True only if the box between two places, grown by `pad` cells, is all one ground. It may be false even then. */
  isUniform(columnA: number, rowA: number, columnB: number, rowB: number, pad: number): boolean {
    const west = Math.floor(Math.min(columnA, columnB) - pad);
    const east = Math.floor(Math.max(columnA, columnB) + pad);
    const north = Math.floor(Math.min(rowA, rowB) - pad);
    const south = Math.floor(Math.max(rowA, rowB) + pad);
    const span = Math.max(east - west, south - north);
    if (span === 0) return true;
    // Squares as wide as the span, so that the four at the box's corners cover it.
    const level = 32 - Math.clz32(span - 1);
    if (level > TILE_LEVEL) return false;
    const code = this.#square(west, north, level);
    return (
      code !== MIXED &&
      this.#square(east, south, level) === code &&
      this.#square(east, north, level) === code &&
      this.#square(west, south, level) === code
    );
  }

  /** The code of the square of 2^level cells that holds a cell. */
  #square(column: number, row: number, level: number): number {
    const extent = this.#extent;
    const x = (column >> TILE_LEVEL) - extent.column;
    const y = (row >> TILE_LEVEL) - extent.row;
    const inside = x >= 0 && y >= 0 && x < extent.columns && y < extent.rows;
    const pyramid = inside ? this.#pyramids[y * extent.columns + x] : undefined;
    if (pyramid === undefined) return MIXED;
    if (pyramid.length === 1) return pyramid[0];
    const last = TILE_CELLS - 1;
    return pyramid[
      LEVEL_STARTS[level] + (((row & last) >> level) << (TILE_LEVEL - level)) + ((column & last) >> level)
    ];
  }
}
