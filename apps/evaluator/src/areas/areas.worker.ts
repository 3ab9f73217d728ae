import { inflateSync } from 'node:zlib';
import { serveTasks } from '@doseg/concurrency';
import { verdictsHash } from '@doseg/evaluation';
import { type Grid, cellCount } from '@doseg/grid';
import { type CellSet, coveredCells } from './cell-set';

interface PackedArea {
  readonly grid: Grid;
  readonly deflated: Uint8Array;
  readonly hash: string;
}

/** Undefined unless the verdicts are those that the hash was recorded for. */
function unpack({ grid, deflated, hash }: PackedArea): CellSet | undefined {
  const verdicts = inflated(deflated, cellCount(grid));
  return verdicts && verdictsHash({ grid, verdicts }) === hash ? coveredCells({ grid, verdicts }) : undefined;
}

function inflated(deflated: Uint8Array, cells: number): Uint8Array | undefined {
  const length = Math.max(64, cells + 1);
  try {
    return inflateSync(deflated, { chunkSize: length, maxOutputLength: length });
  } catch {
    return undefined;
  }
}

const tasks = { unpack: (areas: readonly PackedArea[]) => areas.map(unpack) };

export type AreaTasks = typeof tasks;
export default serveTasks(tasks);
