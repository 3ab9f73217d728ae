import { type BlockPart, cellsIn } from '@doseg/grid';

export function indicesAtLeast(levelsDbuvm: ArrayLike<number>, thresholdDbuvm: number): Uint32Array {
  const indices = new Uint32Array(levelsDbuvm.length);
  let count = 0;
  for (let i = 0; i < levelsDbuvm.length; i++) if (levelsDbuvm[i] >= thresholdDbuvm) indices[count++] = i;
  return indices.subarray(0, count);
}

export function pick(values: ArrayLike<number>, indices: Uint32Array): Float64Array {
  const picked = new Float64Array(indices.length);
  for (let i = 0; i < indices.length; i++) picked[i] = values[indices[i]];
  return picked;
}

/** Selects cells by their ascending indices, which count through the blocks' cells in order. */
export function selectCells(
  blocks: readonly BlockPart[],
  indices: Uint32Array,
): { blocks: Required<BlockPart>[]; indices: Uint32Array } {
  let next = 0;
  let start = 0;
  const chosen = blocks.map((cells) => {
    const offsets = new Uint16Array(cellsIn(cells));
    let count = 0;
    for (; next < indices.length && indices[next] < start + offsets.length; next++) {
      const index = indices[next] - start;
      offsets[count++] = cells.offsets ? cells.offsets[index] : index;
    }
    start += offsets.length;
    return { block: cells.block, offsets: offsets.subarray(0, count) };
  });
  return { blocks: chosen, indices };
}
