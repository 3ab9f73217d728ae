import { mapAsDone } from '@doseg/concurrency';

export type OnProgress = (share: number) => void;

/** Each call is short, so several are needed to keep the services' threads busy. */
const CALLS_AT_ONCE = 4;

/** Works on a few items at a time, and reports the share of them that is done. */
export function mapWithProgress<Item, Result>(
  items: readonly Item[],
  onProgress: OnProgress,
  work: (item: Item) => Promise<Result>,
): Promise<Result[]> {
  let done = 0;
  return mapAsDone(items, CALLS_AT_ONCE, async (item) => {
    const result = await work(item);
    done++;
    onProgress(done / items.length);
    return result;
  });
}

/** Gives each of some pieces of work its own listener, and tells the whole's listener their mean. */
export function splitProgress(pieces: number, onProgress: OnProgress): (piece: number) => OnProgress {
  const shares = new Float64Array(pieces);
  let sum = 0;
  return (piece) => (share) => {
    sum += share - shares[piece];
    shares[piece] = share;
    onProgress(Math.min(1, sum / pieces));
  };
}

/** A listener for the part of the work from one share to another. */
export function stageOf(onProgress: OnProgress, from: number, to: number): OnProgress {
  return (share) => onProgress(from + share * (to - from));
}
