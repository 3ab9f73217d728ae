import { Verdict } from '@doseg/act';
import type { VerdictRaster } from '@doseg/evaluation';
import {
  type BlockPart,
  type Cell,
  type Grid,
  type Window,
  blockWindow,
  cellCount,
  intersectWindows,
  windowOf,
} from '@doseg/grid';
import { readLegalArea } from '../proposals/article-70';
import type { Baseline, Entry } from '../proposals/baseline';
import { coveredInBoth } from '../proposals/covered-cells';

export interface Protection {
  readonly onlyLegalAreas: boolean;
  readonly onlyInhabited: boolean;
}

export type ProtectedCells = Required<BlockPart>;

/** The cells of some blocks that a station covers now, less those that the options leave out. No block is empty. */
export async function protectedCells(
  baseline: Baseline,
  entry: Entry,
  blocks: readonly Cell[],
  { onlyLegalAreas, onlyInhabited }: Protection,
): Promise<ProtectedCells[]> {
  const { dataset, sources } = baseline;
  const cells = await cellsToProtect(baseline, entry, onlyLegalAreas);
  if (!cells) return [];

  const parts: ProtectedCells[] = [];
  for (const block of blocks) {
    let offsets = coveredIn(dataset.grid, cells, block);
    if (onlyInhabited && offsets.length > 0) {
      const people = await sources.calculators.datasets.read(dataset.id, 'population', blockWindow(block));
      offsets = offsets.filter((offset) => people[offset] > 0);
    }
    if (offsets.length > 0) parts.push({ block, offsets });
  }
  return parts;
}

async function cellsToProtect(
  baseline: Baseline,
  entry: Entry,
  onlyLegal: boolean,
): Promise<VerdictRaster | undefined> {
  const { determination } = entry;
  if (onlyLegal && !determination) return undefined;
  const covered = await (await baseline.coverageOf(entry))?.raster();
  if (!covered || !onlyLegal || !determination) return covered;
  return coveredInBoth(covered, await readLegalArea(baseline, determination));
}

function coveredIn(datasetGrid: Grid, { grid, verdicts }: VerdictRaster, block: Cell): Uint16Array {
  const window = windowOf(datasetGrid, grid);
  const corner = blockWindow(block);
  const common = intersectWindows(window, corner);
  const offsets = new Uint16Array(cellCount(common));
  let count = 0;
  for (let row = common.row; row < common.row + common.rows; row++) {
    for (let column = common.column; column < common.column + common.columns; column++) {
      if (verdicts[indexIn(window, column, row)] === Verdict.Covered) offsets[count++] = indexIn(corner, column, row);
    }
  }
  return offsets.subarray(0, count);
}

function indexIn(window: Window, column: number, row: number): number {
  return (row - window.row) * window.columns + column - window.column;
}
