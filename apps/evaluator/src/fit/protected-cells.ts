import { BLOCK_AREA, type BlockPart, type Cell, type Grid, blockWindow, subgrid } from '@doseg/grid';
import { legalAreaOf } from '../areas/area-store';
import { type CellSet, forEachStretch, inBoth } from '../areas/cell-set';
import type { Baseline, Entry } from '../proposals/baseline';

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
    let offsets = offsetsIn(subgrid(dataset.grid, blockWindow(block)), cells);
    if (onlyInhabited && offsets.length > 0) {
      const people = await sources.calculators.datasets.read(dataset.id, 'population', blockWindow(block));
      offsets = offsets.filter((offset) => people[offset] > 0);
    }
    if (offsets.length > 0) parts.push({ block, offsets });
  }
  return parts;
}

async function cellsToProtect(baseline: Baseline, entry: Entry, onlyLegal: boolean): Promise<CellSet | undefined> {
  const { determination } = entry;
  if (onlyLegal && !determination) return undefined;
  const covered = await (await baseline.coverageOf(entry))?.cells();
  if (!covered || !onlyLegal || !determination) return covered;
  const [area] = await baseline.cellsOf([legalAreaOf(determination)]);
  return inBoth(covered, area);
}

function offsetsIn(block: Grid, cells: CellSet): Uint16Array {
  const offsets = new Uint16Array(BLOCK_AREA);
  let count = 0;
  forEachStretch(cells, block, (from, to) => {
    for (let offset = from; offset < to; offset++) offsets[count++] = offset;
  });
  return offsets.slice(0, count);
}
