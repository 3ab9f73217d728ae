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

/** Each round leaves out interferers that together are this far below the rest, and leaves fewer cells in doubt. */
const SWEPT_RESTS_DB = [6, 25];
const EXACT_RESTS_DB = [25, 40, 60, Infinity];

/** The cells of a region that may reach the minimum, with an entry for each in every array. */
interface Cells {
  readonly blocks: readonly Required<BlockPart>[];
  readonly minimumDbuvm: number;
  readonly wantedDbuvm: Float64Array;
  /** The sum of the interferers that have been taken in so far. */
  readonly nuisanceDbuvm: Float64Array;
  readonly verdicts: Uint8Array;
}

/** Sweeps the wanted field, then the nuisance where it could matter, and computes both exactly where the verdict is in doubt. */
export async function judgeRegion(
  waves: WaveClient,
  signals: Signals,
  blocks: readonly BlockPart[],
): Promise<RegionVerdicts> {
  const { wanted, minimumDbuvm } = signals;
  const everywhere = await waves.sum([wanted], blocks);
  const near = selectCells(blocks, indicesAtLeast(everywhere.levelsDbuvm, minimumDbuvm - SWEEP_TOLERANCE_DB));
  const probed = await probeInterferers(waves, signals, near.blocks);
  const strongest = await sweepStrongest(waves, probed, near.blocks);
  const cells = {
    blocks: near.blocks,
    minimumDbuvm,
    wantedDbuvm: pick(everywhere.levelsDbuvm, near.indices),
    nuisanceDbuvm: new Float64Array(strongest.levelsDbuvm),
    verdicts: new Uint8Array(near.indices.length),
  };
  const sum = async (sources: readonly MfSource[], indices: Uint32Array, exact: boolean): Promise<ArrayLike<number>> =>
    (await waves.sum(sources, selectCells(near.blocks, indices).blocks, exact)).levelsDbuvm;

  const bothSwept = { wantedDb: SWEEP_TOLERANCE_DB, nuisanceDb: SWEEP_TOLERANCE_DB };
  let open = judgeCells(cells, undefined, strongest.restDbuvm, bothSwept);
  const more = strongest.restDbuvm === -Infinity ? strongest : probed.select(SWEPT_RESTS_DB[1]);
  addNuisance(cells, open, await sum(beyond(strongest.sources, more), open, false));
  open = judgeCells(cells, open, more.restDbuvm, bothSwept);

  // With the wanted field exact, only the nuisance's error is left, and fewer cells need the interferers again.
  const exactDbuvm = await sum([wanted], open, true);
  open.forEach((cell, i) => (cells.wantedDbuvm[cell] = exactDbuvm[i]));
  open = judgeCells(cells, open, more.restDbuvm, { wantedDb: 0, nuisanceDb: SWEEP_TOLERANCE_DB });
  for (const cell of open) cells.nuisanceDbuvm[cell] = -Infinity;
  let summed: readonly MfSource[] = [];
  for (const selection of EXACT_RESTS_DB.map(probed.select)) {
    addNuisance(cells, open, await sum(beyond(summed, selection), open, true));
    open = judgeCells(cells, open, selection.restDbuvm, { wantedDb: 0, nuisanceDb: 0 });
    summed = selection.sources;
  }
  return {
    reached: reachedCells(cells, strongest),
    crossesAssumedLand: [everywhere, probed, strongest].some(({ crossesAssumedLand }) => crossesAssumedLand),
  };
}

function beyond(summed: readonly MfSource[], { sources }: Selection): MfSource[] {
  return sources.filter((source) => !summed.includes(source));
}

type Nuisance = WaveLevels & Selection;

/** More interferers are swept if, in some cell, one that was left out might be the strongest. */
async function sweepStrongest(
  waves: WaveClient,
  probed: Probed,
  blocks: readonly BlockPart[],
  round = 0,
): Promise<Nuisance> {
  const selection = probed.select(SWEPT_RESTS_DB.at(round) ?? Infinity);
  const sum = await waves.sum(selection.sources, blocks);
  const safeDbuvm = selection.restDbuvm + levelOf(Math.max(1, selection.sources.length));
  const isSafe =
    safeDbuvm === -Infinity || indicesAtLeast(sum.levelsDbuvm, safeDbuvm).length === sum.levelsDbuvm.length;
  return isSafe ? { ...selection, ...sum } : sweepStrongest(waves, probed, blocks, round + 1);
}

function addNuisance({ nuisanceDbuvm }: Cells, indices: Uint32Array, levelsDbuvm: ArrayLike<number>): void {
  for (let i = 0; i < indices.length; i++)
    nuisanceDbuvm[indices[i]] = powerSumDbuvm([nuisanceDbuvm[indices[i]], levelsDbuvm[i]]);
}

/** Gives some cells, or all, their verdicts. Returns those in which the fields' errors or the rest could change it. */
function judgeCells(
  { minimumDbuvm, wantedDbuvm, nuisanceDbuvm, verdicts }: Cells,
  indices: Uint32Array | undefined,
  restDbuvm: number,
  errors: { readonly wantedDb: number; readonly nuisanceDb: number },
): Uint32Array {
  const errorDb = errors.wantedDb + errors.nuisanceDb;
  const doubtful = new Uint32Array((indices ?? verdicts).length);
  let count = 0;
  for (let i = 0; i < doubtful.length; i++) {
    const cell = indices ? indices[i] : i;
    const fieldDbuvm = wantedDbuvm[cell];
    const usable = usableDbuvm(minimumDbuvm, nuisanceDbuvm[cell]);
    verdicts[cell] = mfVerdict(fieldDbuvm, minimumDbuvm, usable);
    // The interferers that were left out can only raise the usable field.
    const nearUsable = fieldDbuvm >= usable - errorDb && fieldDbuvm <= withRestDbuvm(usable, restDbuvm) + errorDb;
    if (nearUsable || Math.abs(fieldDbuvm - minimumDbuvm) <= errors.wantedDb) doubtful[count++] = cell;
  }
  return doubtful.subarray(0, count);
}

function withRestDbuvm(usable: number, restDbuvm: number): number {
  return restDbuvm === -Infinity ? usable : usableDbuvm(usable, restDbuvm);
}

/** In an interfered cell, the limiting interferer is the one with the largest share of the sum. */
function reachedCells(
  { blocks, verdicts, wantedDbuvm: levelsDbuvm }: Cells,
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
