import { Verdict } from '@doseg/act';
import {
  BLOCK_CELLS,
  type Cell,
  type Window,
  blockWindow,
  cellCount,
  cellsToKm2,
  intersectWindows,
  tilesOver,
} from '@doseg/grid';
import { type Extent, sumOf } from './extent';

/** The covered cells in a window of the dataset's grid. */
export interface CellMask {
  readonly window: Window;
  readonly verdicts: Uint8Array;
  /** The people in a cell of the window. */
  readonly peopleAt?: (column: number, row: number) => number;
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
/** A larger window is read in every second or third row and column only. */
const MOST_CELLS_READ = 400_000;
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

/**
 * Draws about `size` cells, or all of a smaller set. A cell is likelier where people live, and near the proposed site,
 * where a weak station does all its harm; it then counts for less (the Horvitz–Thompson estimator).
 */
export function drawSample(mask: CellMask, site: Cell, size: number): Sample {
  const { window, verdicts, peopleAt } = mask;
  const step = Math.ceil(Math.sqrt(cellCount(window) / MOST_CELLS_READ));
  const chanceOf = chancesIn(totalsOf(mask, site, step), size);
  const blocks: SampleBlock[] = [];
  const drawn: Required<Extent>[] = [];
  // One draw in each unit of the summed chances, at a place that does not fall into step with the rows.
  let [sum, draws, nextDraw] = [0, 0, GOLDEN_RATIO % 1];
  for (const block of tilesOver(window, BLOCK_CELLS)) {
    const part = intersectWindows(blockWindow(block), window);
    const offsets: number[] = [];
    for (let row = firstFrom(part.row, step); row < part.row + part.rows; row += step) {
      for (let column = firstFrom(part.column, step); column < part.column + part.columns; column += step) {
        const place = (row - window.row) * window.columns + column - window.column;
        if (verdicts[place] !== Verdict.Covered) continue;
        const inCell = peopleAt?.(column, row) ?? 0;
        const chance = Math.min(1, chanceOf(inCell, nearnessOf(column, row, site)));
        if (chance < 1) {
          sum += chance;
          if (sum < nextDraw) continue;
          draws++;
          nextDraw = draws + (((draws + 1) * GOLDEN_RATIO) % 1);
        }
        offsets.push((row % BLOCK_CELLS) * BLOCK_CELLS + (column % BLOCK_CELLS));
        const standsFor = (step * step) / chance;
        drawn.push({ areaKm2: cellsToKm2(1) * standsFor, population: inCell * standsFor });
      }
    }
    if (offsets.length > 0)
      blocks.push({ block, offsets: Uint16Array.from(offsets), start: drawn.length - offsets.length });
  }
  return {
    blocks,
    size: drawn.length,
    extentWhere(holds) {
      const sum = { areaKm2: 0, population: 0 };
      for (let cell = 0; cell < drawn.length; cell++) {
        if (!holds(cell)) continue;
        sum.areaKm2 += drawn[cell].areaKm2;
        sum.population += drawn[cell].population;
      }
      return sumOf([sum], peopleAt !== undefined);
    },
  };
}

const firstFrom = (index: number, step: number): number => step * Math.ceil(index / step);

function nearnessOf(column: number, row: number, site: Cell): number {
  const east = column - site.column;
  const south = row - site.row;
  return 1 / (east * east + south * south + NEAR_CELLS * NEAR_CELLS);
}

/** Half of the chances go by people, and half of those again by nearness. They add up to `size`. */
function chancesIn(totals: Totals, size: number): (people: number, nearness: number) => number {
  if (totals.cells <= size) return () => 1;
  const perPerson = totals.people > 0 ? 0.5 / totals.people : 0;
  const perCell = (totals.people > 0 ? 0.5 : 1) / totals.cells;
  const perNearness = 0.5 / (perCell * totals.nearness + perPerson * totals.nearPeople);
  return (people, nearness) => size * (perCell + perPerson * people) * (0.5 + perNearness * nearness);
}

type Totals = Record<'cells' | 'people' | 'nearness' | 'nearPeople', number>;

function totalsOf({ window, verdicts, peopleAt }: CellMask, site: Cell, step: number): Totals {
  const totals = { cells: 0, people: 0, nearness: 0, nearPeople: 0 };
  for (let row = firstFrom(window.row, step); row < window.row + window.rows; row += step) {
    for (let column = firstFrom(window.column, step); column < window.column + window.columns; column += step) {
      const place = (row - window.row) * window.columns + column - window.column;
      if (verdicts[place] !== Verdict.Covered) continue;
      const inCell = peopleAt?.(column, row) ?? 0;
      const nearness = nearnessOf(column, row, site);
      totals.cells++;
      totals.people += inCell;
      totals.nearness += nearness;
      totals.nearPeople += nearness * inCell;
    }
  }
  return totals;
}
