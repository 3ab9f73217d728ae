import type { BlockPart } from '@doseg/grid';

/**
 * Cells are summed one region at a time: a square with this many blocks per side. The paths to a larger region share more
 * of their ground, and this is the largest whose answer fits a gRPC message.
 */
export const REGION_BLOCKS = 4;

/** The blocks, grouped by region. */
export function inRegions<Block extends BlockPart>(blocks: readonly Block[]): Block[][] {
  const regions = new Map<string, Block[]>();
  for (const cells of blocks) {
    const key = [cells.block.column, cells.block.row].map((index) => Math.floor(index / REGION_BLOCKS)).join();
    regions.set(key, [...(regions.get(key) ?? []), cells]);
  }
  return [...regions.values()];
}
