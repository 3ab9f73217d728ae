import {
  BLOCK_CELLS,
  type Cell,
  type Window,
  columnInBlock,
  growWindow,
  intersectWindows,
  rowInBlock,
  uniteWindows,
  wholeWindow,
  windowAround,
} from '@doseg/grid';
import type { Case } from './case';

/** The cells of one block that reach the minimum field. */
export interface ReachedCells {
  readonly block: Cell;
  /** In ascending order. */
  readonly offsets: Uint16Array;
  readonly wantedDbuvm: Float32Array;
  /** 0 in a covered cell; else the limiting interferer's index into the interferers, plus 1. */
  readonly limiters: Uint16Array;
}

/** Weak cells are shown this far around the outermost reached ones. */
const BORDER_CELLS = 5;

/** The smallest window that holds the cells, if there are any. */
export function extentOf(reached: readonly ReachedCells[]): Window | undefined {
  const windows = reached.filter(({ offsets }) => offsets.length > 0).map(extentInBlock);
  return windows.length > 0 ? windows.reduce(uniteWindows) : undefined;
}

/** The window of a result: the site and the extent of the reached cells, with a border. */
export function resultWindow({ dataset }: Pick<Case, 'dataset'>, site: Cell, extent?: Window): Window {
  const tight = uniteWindows(windowAround(site, 0), extent ?? windowAround(site, 0));
  return intersectWindows(growWindow(tight, BORDER_CELLS), wholeWindow(dataset.grid));
}

function extentInBlock({ block, offsets }: ReachedCells): Window {
  let west = BLOCK_CELLS;
  let east = 0;
  for (let i = 0; i < offsets.length && east - west < BLOCK_CELLS - 1; i++) {
    west = Math.min(west, columnInBlock(offsets[i]));
    east = Math.max(east, columnInBlock(offsets[i]));
  }
  const [north, south] = [offsets[0], offsets[offsets.length - 1]].map(rowInBlock);
  const [column, row] = [block.column * BLOCK_CELLS + west, block.row * BLOCK_CELLS + north];
  return { column, row, columns: east - west + 1, rows: south - north + 1 };
}
