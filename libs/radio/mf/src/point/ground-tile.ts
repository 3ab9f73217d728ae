import { type Cell, TILE_CELLS } from '@doseg/grid';
import { ASSUMED_LAND, SEA, groundCode } from './ground-code';

/**
 * The ground codes of one tile as a pyramid: the whole tile first, then its quarters, and so on down to its cells.
 * A square of several grounds is MIXED. A tile of one ground is that first entry alone.
 */
export interface GroundTile extends Cell {
  readonly pyramid: Uint16Array;
}

export const MIXED = 0xffff;
export const TILE_LEVEL = Math.log2(TILE_CELLS);

/** Where the squares of 2^level cells start in a pyramid. */
export const LEVEL_STARTS = Int32Array.from(
  { length: TILE_LEVEL + 1 },
  (_, level) => (4 ** (TILE_LEVEL - level) - 1) / 3,
);

/** One value for all the cells of a tile, or one per cell. */
type Layer = number | ArrayLike<number>;

/** The sea layer is finer than a conductivity map, so it wins. The map is NaN where it says nothing. */
export function groundPyramid(sea: Layer, conductivityMsPerM: Layer): Uint16Array {
  const codeOf = (value: number): number => (Number.isNaN(value) ? ASSUMED_LAND : groundCode(value));
  if (sea === 1) return Uint16Array.of(SEA);
  if (sea === 0 && typeof conductivityMsPerM === 'number') return Uint16Array.of(codeOf(conductivityMsPerM));

  // Shared, so that handing a tile to a thread copies nothing.
  const pyramid = new Uint16Array(new SharedArrayBuffer(2 * (LEVEL_STARTS[0] + TILE_CELLS ** 2)));
  const cells = pyramid.subarray(LEVEL_STARTS[0]);
  if (typeof conductivityMsPerM === 'number') cells.fill(codeOf(conductivityMsPerM));
  else {
    for (let i = 0; i < cells.length; i++) {
      cells[i] =
        i > 0 && conductivityMsPerM[i] === conductivityMsPerM[i - 1] ? cells[i - 1] : codeOf(conductivityMsPerM[i]);
    }
  }
  if (typeof sea !== 'number') flood(cells, sea);
  for (let level = 1; level <= TILE_LEVEL; level++) mergeQuarters(pyramid, level);
  return pyramid[0] === MIXED ? pyramid : Uint16Array.of(pyramid[0]);
}

function flood(cells: Uint16Array, sea: ArrayLike<number>): void {
  for (let i = 0; i < cells.length; i++) if (sea[i] === 1) cells[i] = SEA;
}

function mergeQuarters(pyramid: Uint16Array, level: number): void {
  const side = TILE_CELLS >> level;
  for (let row = 0; row < side; row++) {
    for (let column = 0; column < side; column++) {
      const north = LEVEL_STARTS[level - 1] + 4 * row * side + 2 * column;
      const south = north + 2 * side;
      const code = pyramid[north];
      const same = pyramid[north + 1] === code && pyramid[south] === code && pyramid[south + 1] === code;
      pyramid[LEVEL_STARTS[level] + row * side + column] = same ? code : MIXED;
    }
  }
}
