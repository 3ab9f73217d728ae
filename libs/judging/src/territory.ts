import { Territory } from '@doseg/dataset-client';
import { BLOCK_CELLS, type Cell, TILE_CELLS } from '@doseg/grid';
import type { Case } from './case';

/** The cells of one block that are to be judged. */
export interface TerritoryBlock {
  readonly block: Cell;
  /** Each as 128 × row + column, rising. Absent for the whole block. */
  readonly offsets?: Uint16Array;
}

export interface TerritoryBlocks {
  /** Only those with a cell to judge. */
  readonly blocks: TerritoryBlock[];
  readonly cellsWithoutTerrain: number;
}

const BLOCKS_A_TILE = TILE_CELLS / BLOCK_CELLS;

/** The cells of some blocks that lie in the territory and have terrain. */
export async function territoryIn(
  { datasets, dataset }: Pick<Case, 'datasets' | 'dataset'>,
  blocks: readonly Cell[],
): Promise<TerritoryBlocks> {
  const tileOf = ({ column, row }: Cell): Cell => ({
    column: Math.floor(column / BLOCKS_A_TILE),
    row: Math.floor(row / BLOCKS_A_TILE),
  });
  const tiles = await datasets.tiles(dataset.id, 'territory', blocks.map(tileOf));
  const judged: TerritoryBlock[] = [];
  let cellsWithoutTerrain = 0;
  blocks.forEach((block, i) => {
    const tile = tiles[i];
    if (typeof tile === 'number') {
      if (tile === Territory.Inside) judged.push({ block });
      if (tile === Territory.InsideWithoutTerrain) cellsWithoutTerrain += BLOCK_CELLS ** 2;
      return;
    }
    const corner = ((block.row % BLOCKS_A_TILE) * TILE_CELLS + (block.column % BLOCKS_A_TILE)) * BLOCK_CELLS;
    const { offsets, withoutTerrain } = cellsInside(tile, corner);
    cellsWithoutTerrain += withoutTerrain;
    if (offsets.length > 0) judged.push(offsets.length === BLOCK_CELLS ** 2 ? { block } : { block, offsets });
  });
  return { blocks: judged, cellsWithoutTerrain };
}

function cellsInside(tile: ArrayLike<number>, corner: number): { offsets: Uint16Array; withoutTerrain: number } {
  const offsets = new Uint16Array(BLOCK_CELLS ** 2);
  let inside = 0;
  let withoutTerrain = 0;
  for (let offset = 0; offset < offsets.length; offset++) {
    const kind = tile[corner + (offset >> 7) * TILE_CELLS + (offset & 127)];
    if (kind === Territory.Inside) offsets[inside++] = offset;
    else if (kind === Territory.InsideWithoutTerrain) withoutTerrain++;
  }
  return { offsets: offsets.subarray(0, inside), withoutTerrain };
}
