import { BLOCK_AREA, BLOCK_CELLS, type BlockPart, type Cell, TILE_CELLS, fromBlockCorner } from '@doseg/grid';
import { type DatasetInfo, Territory } from './dataset';
import type { DatasetReader } from './dataset-reader';

export interface TerritoryBlocks {
  /** Only those with a cell to judge. */
  readonly blocks: BlockPart[];
  readonly cellsWithoutTerrain: number;
}

const BLOCKS_PER_TILE = TILE_CELLS / BLOCK_CELLS;

/** The cells of some blocks that lie in the territory and have terrain. Do not change their offsets. */
export async function territoryIn(
  { datasets, dataset }: { readonly datasets: DatasetReader; readonly dataset: DatasetInfo },
  blocks: readonly Cell[],
): Promise<TerritoryBlocks> {
  const tileOf = ({ column, row }: Cell): Cell => ({
    column: Math.floor(column / BLOCKS_PER_TILE),
    row: Math.floor(row / BLOCKS_PER_TILE),
  });
  const tiles = await datasets.tiles(dataset.id, 'territory', blocks.map(tileOf));
  const judged: BlockPart[] = [];
  let cellsWithoutTerrain = 0;
  blocks.forEach((block, i) => {
    const tile = tiles[i];
    if (typeof tile === 'number') {
      if (tile === Territory.Inside) judged.push({ block });
      if (tile === Territory.InsideWithoutTerrain) cellsWithoutTerrain += BLOCK_AREA;
      return;
    }
    const corner = ((block.row % BLOCKS_PER_TILE) * TILE_CELLS + (block.column % BLOCKS_PER_TILE)) * BLOCK_CELLS;
    const { offsets, withoutTerrain } = knownCellsInside(tile, corner);
    cellsWithoutTerrain += withoutTerrain;
    if (offsets.length > 0) judged.push(offsets.length === BLOCK_AREA ? { block } : { block, offsets });
  });
  return { blocks: judged, cellsWithoutTerrain };
}

interface Inside {
  readonly offsets: Uint16Array;
  readonly withoutTerrain: number;
}

/** By tile and corner, for as long as the reader keeps the tile. */
const known = new WeakMap<object, Map<number, Inside>>();

function knownCellsInside(tile: ArrayLike<number>, corner: number): Inside {
  const ofTile = known.get(tile) ?? new Map<number, Inside>();
  const inside = ofTile.get(corner) ?? cellsInside(tile, corner);
  known.set(tile, ofTile.set(corner, inside));
  return inside;
}

const INSIDE = new Uint16Array(BLOCK_AREA);

function cellsInside(tile: ArrayLike<number>, corner: number): Inside {
  let inside = 0;
  let withoutTerrain = 0;
  for (let offset = 0; offset < BLOCK_AREA; offset++) {
    const kind = tile[corner + fromBlockCorner(offset, TILE_CELLS)];
    // Always written, and kept only if the count moves on, which avoids a branch.
    INSIDE[inside] = offset;
    inside += Number(kind === Territory.Inside);
    withoutTerrain += Number(kind === Territory.InsideWithoutTerrain);
  }
  return { offsets: INSIDE.slice(0, inside), withoutTerrain };
}
