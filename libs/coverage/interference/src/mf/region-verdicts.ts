import { type ReachedCells, Verdict, levelOf, mfVerdict, powerSumDbuvm, usableDbuvm } from '@doseg/act';
import type { WaveClient } from '@doseg/api';
import { type BlockPart, encodeRuns } from '@doseg/grid';
import { type MfSource, SWEEP_TOLERANCE_DB, type WaveLevels } from '@doseg/mf';
import { indicesAtLeast, pick, selectCells } from './cell-selection';
import { type Interference, type Probed, type Selection, probeInterferers } from './faint-interferers';

export interface Signals extends Interference {
  readonly wanted: MfSource;
}

export interface RegionVerdicts {
  readonly reached: ReachedCells[];
  readonly crossesAssumedLand: boolean;
}

/** The sweep leaves out interferers that together are this far below the rest. Each exact round takes in more. */
const SWEPT_REST_DB = 20;
const EXACT_RESTS_DB = [SWEPT_REST_DB, 35, 50, 70, Infinity];

/** Sweeps the wanted field, then the nuisance where it could matter, and computes both exactly where the verdict is in doubt. */
export async function judgeRegion(
  waves: WaveClient,
  signals: Signals,
  blocks: readonly BlockPart[],
): Promise<RegionVerdicts> {
  const { wanted, minimumDbuvm } = signals;
  const everywhere = await waves.sum([wanted], blocks);
  const near = selectCells(blocks, indicesAtLeast(everywhere.levelsDbuvm, minimumDbuvm - SWEEP_TOLERANCE_DB));
  const wantedDbuvm = pick(everywhere.levelsDbuvm, near.indices);
  const probed = await probeInterferers(waves, signals, near.blocks);
  const nuisance = await sweepNuisance(waves, probed, near.blocks);

  const verdicts = new Uint8Array(wantedDbuvm.length);
  const doubtful = selectCells(near.blocks, judgeSwept(verdicts, wantedDbuvm, nuisance, minimumDbuvm));
  const exactWanted = (await waves.sum([wanted], doubtful.blocks, true)).levelsDbuvm;
  /** Gives a doubtful cell its verdict, and says whether the nuisance's error or the rest could still change that. */
  const judge = (i: number, nuisanceDbuvm: number, restDbuvm: number, errorDb: number): boolean => {
    const usable = usableDbuvm(minimumDbuvm, nuisanceDbuvm);
    wantedDbuvm[doubtful.indices[i]] = exactWanted[i];
    verdicts[doubtful.indices[i]] = mfVerdict(exactWanted[i], minimumDbuvm, usable);
    return isInDoubt(exactWanted[i], usable, restDbuvm, errorDb);
  };
  // With the wanted field exact, only the nuisance's error is left, and few cells need the interferers again.
  let open = [...doubtful.indices.keys()].filter((i) =>
    judge(i, nuisance.levelsDbuvm[doubtful.indices[i]], nuisance.restDbuvm, SWEEP_TOLERANCE_DB),
  );
  const sumsDbuvm = new Float64Array(doubtful.indices.length).fill(-Infinity);
  let summed: readonly MfSource[] = [];
  for (const { sources, restDbuvm } of EXACT_RESTS_DB.map(probed.select)) {
    const added = sources.filter((source) => !summed.includes(source));
    const { levelsDbuvm } = await waves.sum(added, selectCells(doubtful.blocks, Uint32Array.from(open)).blocks, true);
    open.forEach((i, k) => (sumsDbuvm[i] = powerSumDbuvm([sumsDbuvm[i], levelsDbuvm[k]])));
    open = open.filter((i) => judge(i, sumsDbuvm[i], restDbuvm, 0));
    summed = sources;
  }
  return {
    reached: reachedCells(near.blocks, verdicts, wantedDbuvm, nuisance),
    crossesAssumedLand: [everywhere, probed, nuisance].some(({ crossesAssumedLand }) => crossesAssumedLand),
  };
}

type Nuisance = WaveLevels & Selection;

/** All the interferers are swept if, in some cell, one that was left out might be the strongest. */
async function sweepNuisance(waves: WaveClient, probed: Probed, blocks: readonly BlockPart[]): Promise<Nuisance> {
  const sweep = async (selection: Selection): Promise<Nuisance> => ({
    ...selection,
    ...(await waves.sum(selection.sources, blocks)),
  });
  const nuisance = await sweep(probed.select(SWEPT_REST_DB));
  const safeDbuvm = nuisance.restDbuvm + levelOf(nuisance.sources.length);
  const isSafe = safeDbuvm === -Infinity || nuisance.levelsDbuvm.every((levelDbuvm) => levelDbuvm >= safeDbuvm);
  return isSafe ? nuisance : sweep(probed.select(Infinity));
}

/** The interferers that were left out can only raise the usable field. */
function isInDoubt(wantedDbuvm: number, usable: number, restDbuvm: number, errorDb: number): boolean {
  if (wantedDbuvm < usable - errorDb) return false;
  return wantedDbuvm <= (restDbuvm === -Infinity ? usable : usableDbuvm(usable, restDbuvm)) + errorDb;
}

/** Fills in the verdicts, and returns the cells in which the sweep's error or the rest could change them. */
function judgeSwept(
  verdicts: Uint8Array,
  wantedDbuvm: Float32Array,
  nuisance: Nuisance,
  minimumDbuvm: number,
): Uint32Array {
  const doubtful: number[] = [];
  for (let i = 0; i < verdicts.length; i++) {
    const usable = usableDbuvm(minimumDbuvm, nuisance.levelsDbuvm[i]);
    verdicts[i] = mfVerdict(wantedDbuvm[i], minimumDbuvm, usable);
    const nearMinimum = wantedDbuvm[i] <= minimumDbuvm + SWEEP_TOLERANCE_DB;
    if (nearMinimum || isInDoubt(wantedDbuvm[i], usable, nuisance.restDbuvm, 2 * SWEEP_TOLERANCE_DB)) doubtful.push(i);
  }
  return Uint32Array.from(doubtful);
}

/** In an interfered cell, the limiting interferer is the one with the largest share of the sum. */
function reachedCells(
  blocks: readonly Required<BlockPart>[],
  verdicts: Uint8Array,
  levelsDbuvm: Float32Array,
  { sourceIndices, indices }: Nuisance,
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
      limiters[count] = verdicts[cell] === Verdict.Interfered ? indices[sourceIndices[cell]] + 1 : 0;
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
