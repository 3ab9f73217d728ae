import { type ReachedCells, Verdict, mfVerdict, usableDbuvm } from '@doseg/act';
import type { WaveClient } from '@doseg/api';
import { type BlockPart, cellsIn, encodeRuns } from '@doseg/grid';
import { type MfSource, SWEEP_TOLERANCE_DB, type WaveLevels } from '@doseg/mf';

export interface Signals {
  readonly wanted: MfSource;
  readonly interferers: readonly MfSource[];
  readonly minimumDbuvm: number;
}

export interface RegionVerdicts {
  readonly reached: ReachedCells[];
  readonly crossesAssumedLand: boolean;
}

/** Sweeps the wanted field, then the nuisance where it could matter, and computes both exactly where the verdict is in doubt. */
export async function judgeRegion(
  waves: WaveClient,
  signals: Signals,
  blocks: readonly BlockPart[],
): Promise<RegionVerdicts> {
  const { wanted, interferers, minimumDbuvm } = signals;
  const everywhere = await waves.sum([wanted], blocks);
  const near = selectCells(blocks, indicesAtLeast(everywhere.levelsDbuvm, minimumDbuvm - SWEEP_TOLERANCE_DB));
  const wantedDbuvm = pick(everywhere.levelsDbuvm, near.indices);
  const nuisance = await waves.sum(interferers, near.blocks);

  const verdicts = new Uint8Array(wantedDbuvm.length);
  const doubtful = selectCells(near.blocks, judgeSwept(verdicts, wantedDbuvm, nuisance, minimumDbuvm));
  const exactWanted = (await waves.sum([wanted], doubtful.blocks, true)).levelsDbuvm;
  // With the wanted field exact, only the nuisance's error is left, and few cells need the interferers again.
  const stillInDoubt: number[] = [];
  doubtful.indices.forEach((cell, i) => {
    const usable = usableDbuvm(minimumDbuvm, nuisance.levelsDbuvm[cell]);
    wantedDbuvm[cell] = exactWanted[i];
    verdicts[cell] = mfVerdict(exactWanted[i], minimumDbuvm, usable);
    if (Math.abs(exactWanted[i] - usable) <= SWEEP_TOLERANCE_DB) stillInDoubt.push(i);
  });
  const remaining = selectCells(doubtful.blocks, Uint32Array.from(stillInDoubt));
  const exactNuisance = await waves.sum(interferers, remaining.blocks, true);
  stillInDoubt.forEach((i, k) => {
    const usable = usableDbuvm(minimumDbuvm, exactNuisance.levelsDbuvm[k]);
    verdicts[doubtful.indices[i]] = mfVerdict(exactWanted[i], minimumDbuvm, usable);
  });
  return {
    reached: reachedCells(near.blocks, verdicts, wantedDbuvm, nuisance.sourceIndices),
    crossesAssumedLand: everywhere.crossesAssumedLand || nuisance.crossesAssumedLand,
  };
}

/** Fills in the verdicts, and returns the cells in which the sweep's error could change them. */
function judgeSwept(
  verdicts: Uint8Array,
  wantedDbuvm: Float32Array,
  nuisance: WaveLevels,
  minimumDbuvm: number,
): Uint32Array {
  const doubtful: number[] = [];
  for (let i = 0; i < verdicts.length; i++) {
    const usable = usableDbuvm(minimumDbuvm, nuisance.levelsDbuvm[i]);
    verdicts[i] = mfVerdict(wantedDbuvm[i], minimumDbuvm, usable);
    const nearMinimum = wantedDbuvm[i] <= minimumDbuvm + SWEEP_TOLERANCE_DB;
    if (nearMinimum || Math.abs(wantedDbuvm[i] - usable) <= 2 * SWEEP_TOLERANCE_DB) doubtful.push(i);
  }
  return Uint32Array.from(doubtful);
}

function indicesAtLeast(levelsDbuvm: ArrayLike<number>, thresholdDbuvm: number): Uint32Array {
  const indices = new Uint32Array(levelsDbuvm.length);
  let count = 0;
  for (let i = 0; i < levelsDbuvm.length; i++) if (levelsDbuvm[i] >= thresholdDbuvm) indices[count++] = i;
  return indices.subarray(0, count);
}

function pick(values: ArrayLike<number>, indices: Uint32Array): Float32Array {
  const picked = new Float32Array(indices.length);
  for (let i = 0; i < indices.length; i++) picked[i] = values[indices[i]];
  return picked;
}

/** Selects cells by their ascending indices, which count through the blocks' cells in order. */
function selectCells(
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

/** In an interfered cell, the limiting interferer is the one with the largest share of the sum. */
function reachedCells(
  blocks: readonly Required<BlockPart>[],
  verdicts: Uint8Array,
  levelsDbuvm: Float32Array,
  strongest: Uint16Array,
): ReachedCells[] {
  let start = 0;
  return blocks.map(({ block, offsets: candidates }) => {
    const offsets = new Uint16Array(candidates.length);
    const wantedDbuvm = new Float32Array(candidates.length);
    const limiters = new Uint16Array(candidates.length);
    let count = 0;
    for (let i = 0, cell = start; i < candidates.length; i++, cell++) {
      if (verdicts[cell] === Verdict.Weak) continue;
      offsets[count] = candidates[i];
      wantedDbuvm[count] = levelsDbuvm[cell];
      limiters[count] = verdicts[cell] === Verdict.Interfered ? strongest[cell] + 1 : 0;
      count++;
    }
    start += candidates.length;
    return {
      block,
      limiters: encodeRuns({ offsets: offsets.subarray(0, count), values: limiters }),
      wantedDbuvm: wantedDbuvm.subarray(0, count),
    };
  });
}
