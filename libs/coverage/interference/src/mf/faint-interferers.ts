// Most interferers of a channel are far away, and tens of dB below the strongest. A bound stands in for them: one from
// the coarse ground for the faintest, and one from a few probes for the others.
import { powerSumDbuvm } from '@doseg/act';
import type { WaveClient } from '@doseg/api';
import { BLOCK_CELLS, type BlockPart, type Cell, blockWindow, uniteWindows } from '@doseg/grid';
import { type MfSource, NO_BOUND, type WaveBound } from '@doseg/mf';

/** A field is taken to rise by at most this between probes, which are 9 km apart. */
export const BETWEEN_PROBES_DB = 15;

/** With fewer, probing costs more than it can save. */
const FEWEST_PROBED = 5;

/** An interferer is not probed if its bound is this far below both the minimum field and the sum of the others. */
const UNPROBED_BELOW_DB = 35;

export interface Interference {
  readonly interferers: readonly MfSource[];
  /** One for each, which holds in every cell that is judged. The wanted field is swept while they are found. */
  readonly bounds: Promise<readonly WaveBound[]>;
  readonly minimumDbuvm: number;
}

/** Some of the interferers, in their order, and a bound on the sum of the rest. */
export interface Selection {
  readonly sources: readonly MfSource[];
  /** The index of each among all the interferers. */
  readonly indices: readonly number[];
  readonly restDbuvm: number;
}

export interface Probed {
  /** The fewest interferers that leave a rest so far below the weakest sum at a probe. */
  readonly select: (restBelowDb: number) => Selection;
  readonly crossesAssumedLand: boolean;
}

export async function boundInterferers(
  waves: WaveClient,
  interferers: readonly MfSource[],
  blocks: readonly Cell[],
): Promise<WaveBound[]> {
  if (interferers.length < FEWEST_PROBED || blocks.length === 0) return interferers.map(() => NO_BOUND);
  return waves.bounds(interferers, blocks.map(blockWindow).reduce(uniteWindows));
}

export async function probeInterferers(
  waves: WaveClient,
  interference: Interference,
  blocks: readonly BlockPart[],
): Promise<Probed> {
  const { interferers, minimumDbuvm } = interference;
  const bounds = await interference.bounds;
  const probes = interferers.length >= FEWEST_PROBED ? probesIn(blocks) : [];
  const greatestDbuvm = bounds.map(({ levelDbuvm }) => levelDbuvm);
  let crossesAssumedLand = bounds.some((bound) => bound.crossesAssumedLand);
  /** Probes those whose bound lies in a range, and gives their weakest sum. */
  const probe = async (fromDbuvm: number, toDbuvm: number): Promise<number> => {
    const indices = [...bounds.keys()].filter(
      (i) => bounds[i].levelDbuvm > fromDbuvm && bounds[i].levelDbuvm <= toDbuvm,
    );
    const sum = await waves.sum(
      indices.map((index) => interferers[index]),
      probes,
      true,
    );
    sum.greatestDbuvm.forEach((levelDbuvm, i) => {
      greatestDbuvm[indices[i]] = Math.min(greatestDbuvm[indices[i]], levelDbuvm + BETWEEN_PROBES_DB);
    });
    crossesAssumedLand ||= sum.crossesAssumedLand;
    return Math.min(...sum.levelsDbuvm);
  };
  const faintDbuvm = minimumDbuvm - UNPROBED_BELOW_DB;
  const strongDbuvm = await probe(faintDbuvm, Infinity);
  const weakestDbuvm = Math.max(strongDbuvm, await probe(strongDbuvm - UNPROBED_BELOW_DB, faintDbuvm));
  const faintestFirst = [...greatestDbuvm.keys()]
    .filter((index) => greatestDbuvm[index] < Infinity)
    .sort((a, b) => greatestDbuvm[a] - greatestDbuvm[b]);

  function select(restBelowDb: number): Selection {
    const left = new Set<number>();
    let restDbuvm = -Infinity;
    for (const index of faintestFirst) {
      const withItDbuvm = powerSumDbuvm([restDbuvm, greatestDbuvm[index]]);
      if (withItDbuvm >= weakestDbuvm - restBelowDb) break;
      left.add(index);
      restDbuvm = withItDbuvm;
    }
    const indices = [...interferers.keys()].filter((index) => !left.has(index));
    return { sources: indices.map((index) => interferers[index]), indices, restDbuvm };
  }
  return { select, crossesAssumedLand };
}

/** The centre and the corners of each block that has a cell. Blocks that meet share one corner. */
function probesIn(blocks: readonly BlockPart[]): BlockPart[] {
  const taken = new Set<string>();
  return blocks
    .filter(({ offsets }) => offsets?.length !== 0)
    .map(({ block }) => {
      const offsets = [(BLOCK_CELLS / 2) * (BLOCK_CELLS + 1)];
      for (const south of [0, 1]) {
        for (const east of [0, 1]) {
          const corner = `${block.column + east},${block.row + south}`;
          if (!taken.has(corner)) offsets.push((BLOCK_CELLS - 1) * (south * BLOCK_CELLS + east));
          taken.add(corner);
        }
      }
      return { block, offsets: Uint16Array.from(offsets).sort() };
    });
}
