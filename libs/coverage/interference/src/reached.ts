import type { ReachedCells } from '@doseg/act';
import {
  BLOCK_CELLS,
  type Cell,
  type Window,
  columnInBlock,
  forEachRun,
  growWindow,
  intersectWindows,
  rowInBlock,
  uniteWindows,
  wholeWindow,
  windowAround,
} from '@doseg/grid';
import type { Case } from './case';

/** Weak cells are shown this far around the outermost reached ones. */
const BORDER_CELLS = 5;

/** The smallest window that holds the cells, if there are any. */
export function extentOf(reached: readonly ReachedCells[]): Window | undefined {
  const windows = reached.filter(({ limiters }) => limiters.length > 0).map(extentInBlock);
  return windows.length > 0 ? windows.reduce(uniteWindows) : undefined;
}

/** The window of a result: the site and the extent of the reached cells, with a border. */
export function resultWindow({ dataset }: Pick<Case, 'dataset'>, site: Cell, extent?: Window): Window {
  const tight = uniteWindows(windowAround(site, 0), extent ?? windowAround(site, 0));
  return intersectWindows(growWindow(tight, BORDER_CELLS), wholeWindow(dataset.grid));
}

function extentInBlock({ block, limiters }: ReachedCells): Window {
  const north = rowInBlock(limiters[0]);
  let [west, east, south] = [BLOCK_CELLS, 0, north];
  forEachRun(limiters, (offset, length) => {
    west = Math.min(west, columnInBlock(offset));
    east = Math.max(east, columnInBlock(offset) + length - 1);
    south = rowInBlock(offset);
  });
  const [column, row] = [block.column * BLOCK_CELLS + west, block.row * BLOCK_CELLS + north];
  return { column, row, columns: east - west + 1, rows: south - north + 1 };
}
