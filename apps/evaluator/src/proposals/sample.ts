import { Verdict } from '@doseg/act';
import { BLOCK_CELLS, type Cell, type Window, blockWindow, cellsToKm2, intersectWindows, tilesOver } from '@doseg/grid';
import { type Extent, sumOf } from './extent';

/** The covered cells in a window of the dataset's grid. */
export interface CellMask {
  readonly window: Window;
  readonly verdicts: Uint8Array;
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
  const { window, verdicts, people } = mask;
  const chanceOf = chancesIn(mask, site, size);
  const blocks: SampleBlock[] = [];
  const drawn: Extent[] = [];
  // One draw in each unit of the summed chances, at a place that does not fall into step with the rows.
  let [sum, draws, nextDraw] = [0, 0, GOLDEN_RATIO % 1];
  for (const block of tilesOver(window, BLOCK_CELLS)) {
    const part = intersectWindows(blockWindow(block), window);
    const offsets: number[] = [];
    for (let row = part.row; row < part.row + part.rows; row++) {
      for (let column = part.column; column < part.column + part.columns; column++) {
        const place = (row - window.row) * window.columns + column - window.column;
        if (verdicts[place] !== Verdict.Covered) continue;
        const inCell = people ? people[place] : 0;
        const chance = Math.min(1, chanceOf(inCell, nearnessOf(column, row, site)));
        if (chance < 1) {
          sum += chance;
          if (sum < nextDraw) continue;
          draws++;
          nextDraw = draws + (((draws + 1) * GOLDEN_RATIO) % 1);
        }
        offsets.push((row % BLOCK_CELLS) * BLOCK_CELLS + (column % BLOCK_CELLS));
        drawn.push({ areaKm2: cellsToKm2(1) / chance, population: inCell / chance });
      }
    }
    if (offsets.length > 0)
      blocks.push({ block, offsets: Uint16Array.from(offsets), start: drawn.length - offsets.length });
  }
  return {
    blocks,
    size: drawn.length,
    extentWhere: (holds) =>
      sumOf(
        drawn.filter((_, cell) => holds(cell)),
        people !== undefined,
      ),
  };
}

function nearnessOf(column: number, row: number, site: Cell): number {
  const east = column - site.column;
  const south = row - site.row;
  return 1 / (east * east + south * south + NEAR_CELLS * NEAR_CELLS);
}

/** Half of the chances go by people, and half of those again by nearness. They add up to `size`. */
function chancesIn(mask: CellMask, site: Cell, size: number): (people: number, nearness: number) => number {
  const totals = totalsOf(mask, site);
  if (totals.cells <= size) return () => 1;
  const perPerson = totals.people > 0 ? 0.5 / totals.people : 0;
  const perCell = (totals.people > 0 ? 0.5 : 1) / totals.cells;
  const perNearness = 0.5 / (perCell * totals.nearness + perPerson * totals.nearPeople);
  return (people, nearness) => size * (perCell + perPerson * people) * (0.5 + perNearness * nearness);
}

function totalsOf(
  { window, verdicts, people }: CellMask,
  site: Cell,
): Record<'cells' | 'people' | 'nearness' | 'nearPeople', number> {
  const totals = { cells: 0, people: 0, nearness: 0, nearPeople: 0 };
  for (let row = window.row, place = 0; row < window.row + window.rows; row++) {
    for (let column = window.column; column < window.column + window.columns; column++, place++) {
      if (verdicts[place] !== Verdict.Covered) continue;
      const inCell = people ? people[place] : 0;
      const nearness = nearnessOf(column, row, site);
      totals.cells++;
      totals.people += inCell;
      totals.nearness += nearness;
      totals.nearPeople += nearness * inCell;
    }
  }
  return totals;
}
