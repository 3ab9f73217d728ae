import { BLOCK_CELLS, type Cell, type Window, blockWindow, cellsToKm2, intersectWindows, tilesOver } from '@doseg/grid';
import { type Extent, sumOf } from './extent';

/** A set of cells in a window of the dataset's grid. */
export interface CellMask {
  readonly window: Window;
  /** Not 0 for a cell of the set. */
  readonly members: Uint8Array;
  /** The people in each cell of the window. */
  readonly people?: Float32Array;
}

interface SampleBlock {
  readonly block: Cell;
  /** Each as 128 × row + column, rising. */
  readonly offsets: Uint16Array;
  /** The place of its first cell among all of the sample. */
  readonly start: number;
}

/** Some cells of a set, each of which stands for a part of it. */
export interface Sample {
  readonly blocks: readonly SampleBlock[];
  readonly size: number;
  /** Estimates the part of the set in which something holds, from the sample's cells in which it does. */
  readonly extentWhere: (holds: (cell: number) => boolean) => Extent;
}

/** Within this many cells of the site, all are equally likely to be drawn. */
const NEAR_CELLS = 10;
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

/**
 * Draws about `size` cells, or all of a smaller set. A cell is likelier where people live, and near the proposed site,
 * where a weak station does all its harm; it then counts for less (the Horvitz–Thompson estimator).
 */
export function drawSample(mask: CellMask, site: Cell, size: number): Sample {
  const { places, chances } = chancesOf(mask, site, size);
  const { window, people } = mask;
  const blocks = new Map<string, { block: Cell; offsets: number[]; start: number }>();
  const drawn: Extent[] = [];
  // One draw in each unit of the summed chances, at a place that does not fall into step with the rows.
  for (let i = 0, sum = 0, draws = 0; i < places.length; i++) {
    if (chances[i] < 1) {
      sum += chances[i];
      if (sum < draws + (((draws + 1) * GOLDEN_RATIO) % 1)) continue;
      draws++;
    }
    const column = window.column + (places[i] % window.columns);
    const row = window.row + Math.floor(places[i] / window.columns);
    const block = { column: Math.floor(column / BLOCK_CELLS), row: Math.floor(row / BLOCK_CELLS) };
    const key = `${block.column},${block.row}`;
    const cells = blocks.get(key) ?? { block, offsets: [], start: drawn.length };
    blocks.set(key, cells);
    cells.offsets.push((row % BLOCK_CELLS) * BLOCK_CELLS + (column % BLOCK_CELLS));
    const standsFor = 1 / Math.min(1, chances[i]);
    drawn.push({ areaKm2: cellsToKm2(1) * standsFor, population: (people?.[places[i]] ?? 0) * standsFor });
  }
  return {
    blocks: [...blocks.values()].map((cells) => ({ ...cells, offsets: Uint16Array.from(cells.offsets) })),
    size: drawn.length,
    extentWhere: (holds) =>
      sumOf(
        drawn.filter((_, cell) => holds(cell)),
        people !== undefined,
      ),
  };
}

/** Each member's place in the window, block by block, and its chance of being drawn. */
function chancesOf(mask: CellMask, site: Cell, size: number): { places: Uint32Array; chances: Float32Array } {
  const { window, people } = mask;
  const places = placesOf(mask);
  const chances = new Float32Array(places.length).fill(1);
  if (places.length <= size) return { places, chances };

  if (people) favour(chances, (i) => people[places[i]]);
  favour(chances, (i) => {
    const east = window.column + (places[i] % window.columns) - site.column;
    const south = window.row + Math.floor(places[i] / window.columns) - site.row;
    return chances[i] / (east * east + south * south + NEAR_CELLS ** 2);
  });
  for (let i = 0; i < chances.length; i++) chances[i] *= size / chances.length;
  return { places, chances };
}

/** Hands out half of the chances again, in proportion to a weight. Their sum stays the number of cells. */
function favour(chances: Float32Array, weightOf: (i: number) => number): void {
  let total = 0;
  for (let i = 0; i < chances.length; i++) total += weightOf(i);
  if (total === 0) return;
  for (let i = 0; i < chances.length; i++) chances[i] = (chances[i] + (weightOf(i) * chances.length) / total) / 2;
}

function placesOf({ window, members }: CellMask): Uint32Array {
  const places = new Uint32Array(members.length);
  let count = 0;
  for (const block of tilesOver(window, BLOCK_CELLS)) {
    const { column, row, columns, rows } = intersectWindows(blockWindow(block), window);
    for (let y = row; y < row + rows; y++) {
      const start = (y - window.row) * window.columns + column - window.column;
      for (let place = start; place < start + columns; place++) if (members[place] !== 0) places[count++] = place;
    }
  }
  return places.subarray(0, count);
}
