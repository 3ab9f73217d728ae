import type { Runs } from '@doseg/grid';
import { labelComponents } from './components';

/**
 * The boundary of a set of cells, as cycles of the ends of its runs. End 2i is the west side of run i and is walked
 * southwards, end 2i + 1 its east side, walked northwards: the set is always on the left.
 */
export interface Boundary {
  /** The column of each end. */
  readonly ends: Int32Array;
  /** The end that follows each end. */
  readonly next: Int32Array;
  /** The row of each run. */
  readonly rowOf: Int32Array;
  /** For each component, one end of each of its cycles: the outer one first, then those round its holes. */
  readonly components: readonly (readonly number[])[];
}

/**
 * What the boundary does where two cells of the set share only a corner. `separate` always walks between them. `keep-simple`
 * does so only if they are of different components, so that no cycle passes a corner twice, as OGC validity demands.
 */
export type CornerRule = 'separate' | 'keep-simple';

export function traceBoundary(runs: Runs, rule: CornerRule): Boundary {
  const labels = labelComponents(runs);
  const next = new Int32Array(runs.ends.length);
  const rowOf = new Int32Array(labels.length);
  for (let line = 0; line <= runs.rows; line++) {
    linkEnds(runs, line, rule === 'keep-simple' ? labels : undefined, next);
    if (line > 0) rowOf.fill(line - 1, runs.rowStarts[line - 1], runs.rowStarts[line]);
  }
  return { ends: runs.ends, next, rowOf, components: cyclesByComponent(next, labels) };
}

function cyclesByComponent(next: Int32Array, labels: Int32Array): number[][] {
  // A component's first end is its north-westernmost, and so lies on its outer cycle.
  const components = new Map<number, number[]>();
  const seen = new Uint8Array(next.length);
  for (let first = 0; first < next.length; first++) {
    if (seen[first]) continue;
    for (let end = first; !seen[end]; end = next[end]) seen[end] = 1;
    const label = labels[first >> 1];
    const cycles = components.get(label);
    if (cycles) cycles.push(first);
    else components.set(label, [first]);
  }
  return [...components.values()];
}

/**
 * Along the line between two rows, the ends of both pair up from west to east: each pair is one horizontal edge.
 * Runs that share a corner are joined there if they have the same label in `joining`.
 */
function linkEnds(
  { rows, rowStarts, ends }: Runs,
  line: number,
  joining: Int32Array | undefined,
  next: Int32Array,
): void {
  const firstBelow = 2 * rowStarts[line];
  const lastBelow = 2 * rowStarts[Math.min(line + 1, rows)];
  let above = 2 * rowStarts[Math.max(line - 1, 0)];
  let below = firstBelow;
  let unpaired = -1;
  while (above < firstBelow || below < lastBelow) {
    let takesAbove = below === lastBelow || (above < firstBelow && ends[above] <= ends[below]);
    if (unpaired >= 0 && above < firstBelow && below < lastBelow && ends[above] === ends[below]) {
      // A shared corner. Closing the western run first separates the two cells.
      const joins = joining !== undefined && joining[above >> 1] === joining[below >> 1];
      takesAbove = (above % 2 === 1) !== joins;
    }
    const end = takesAbove ? above++ : below++;
    if (unpaired < 0) {
      unpaired = end;
      continue;
    }
    // West sides are walked southwards and east sides northwards, so this end either leads to the line or away from it.
    const leadsToLine = takesAbove === (end % 2 === 0);
    if (leadsToLine) next[end] = unpaired;
    else next[unpaired] = end;
    unpaired = -1;
  }
}
