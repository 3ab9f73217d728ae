// Most interferers of a channel are far away, and tens of dB below the strongest. A few probes find them, and a bound stands in for them.
import { powerSumDbuvm } from '@doseg/act';
import type { WaveClient } from '@doseg/api';
import { BLOCK_CELLS, type BlockPart } from '@doseg/grid';
import type { MfSource } from '@doseg/mf';

/** A field is taken to rise by at most this between probes, which are 9 km apart. */
export const BETWEEN_PROBES_DB = 15;

/** With fewer, probing costs more than it can save. */
const FEWEST_PROBED = 5;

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

export async function probeInterferers(
  waves: WaveClient,
  interferers: readonly MfSource[],
  blocks: readonly BlockPart[],
): Promise<Probed> {
  const probes = interferers.length >= FEWEST_PROBED ? probesIn(blocks) : [];
  const { levelsDbuvm, greatestDbuvm, crossesAssumedLand } = await waves.sum(interferers, probes, true);
  const weakestDbuvm = Math.min(...levelsDbuvm);
  const faintestFirst = [...greatestDbuvm.keys()].sort((a, b) => greatestDbuvm[a] - greatestDbuvm[b]);

  function select(restBelowDb: number): Selection {
    const left = new Set<number>();
    let restDbuvm = -Infinity;
    for (const index of faintestFirst) {
      const withItDbuvm = powerSumDbuvm([restDbuvm, greatestDbuvm[index] + BETWEEN_PROBES_DB]);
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
