import type { ReachedCells } from '@doseg/act';
import { Territory, hasSource } from '@doseg/api';
import { bytesOf } from '@doseg/file-io';
import {
  BLOCK_CELLS,
  type Cell,
  type TileValues,
  columnInBlock,
  decodeRuns,
  growWindow,
  intersectWindows,
  rowInBlock,
  tileWindow,
  tilesOver,
  wholeWindow,
  windowAround,
} from '@doseg/grid';
import type { Case } from './case';

type Terrain = Pick<Case, 'datasets' | 'dataset'>;

/**
 * Whether the site or a reached cell touches a cell that would be judged if it had terrain. A void outside the
 * territory cuts nothing off.
 */
export async function touchesVoid(terrain: Terrain, site: Cell, reached: readonly ReachedCells[]): Promise<boolean> {
  const { datasets, dataset } = terrain;
  const missing = hasSource(dataset, 'territory') ? Territory.InsideWithoutTerrain : Territory.Outside;
  const atSite = intersectWindows(windowAround(site, 0), wholeWindow(dataset.grid));
  if ((await datasets.read(dataset.id, 'territory', atSite)).includes(missing)) return true;

  const blocks = reached.filter(({ limiters }) => limiters.length > 0);
  const windows = blocks.map(({ block }) => growWindow(tileWindow(block, BLOCK_CELLS), 1));
  const tilesOfBlocks = windows.map((window) => tilesOver(intersectWindows(window, wholeWindow(dataset.grid))));
  const tiles = await datasets.tiles(dataset.id, 'territory', tilesOfBlocks.flat());
  const withVoids = new Set([...new Set(tiles)].filter((tile) => holds(tile, missing)));
  let next = 0;
  for (const [i, { limiters }] of blocks.entries()) {
    const own = tiles.slice(next, (next += tilesOfBlocks[i].length));
    if (!own.some((tile) => withVoids.has(tile))) continue;
    const { offsets } = decodeRuns(limiters);
    if (adjoins(offsets, await datasets.read(dataset.id, 'territory', windows[i]), missing)) return true;
  }
  return false;
}

function holds(tile: TileValues, value: number): boolean {
  return typeof tile === 'number' ? tile === value : bytesOf(tile).includes(value);
}

/** `around` is the block with a border of one cell. */
function adjoins(offsets: Uint16Array, around: Uint8Array, value: number): boolean {
  const width = BLOCK_CELLS + 2;
  return offsets.some((offset) => {
    const at = (rowInBlock(offset) + 1) * width + columnInBlock(offset) + 1;
    return (
      around[at - 1] === value ||
      around[at + 1] === value ||
      around[at - width] === value ||
      around[at + width] === value
    );
  });
}
