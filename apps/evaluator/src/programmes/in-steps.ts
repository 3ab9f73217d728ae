import { inBatches, mapConcurrently } from '@doseg/concurrency';
import type { OnProgress } from '../proposals/progress';

const GROUPS_PER_STEP = 12;
/** One is read from the registry while the threads work on the others. */
const STEPS_AT_ONCE = 3;

/** Works through groups of stations in order, a few at a time, so that only their cells are held in memory. */
export async function* inSteps<Group, Result>(
  groups: readonly Group[],
  onProgress: OnProgress,
  work: (batch: Group[]) => Promise<Result>,
): AsyncGenerator<Result> {
  const batches = inBatches(groups, GROUPS_PER_STEP);
  let done = 0;
  for await (const result of mapConcurrently(batches, STEPS_AT_ONCE, work)) {
    yield result;
    onProgress(++done / batches.length);
  }
}
