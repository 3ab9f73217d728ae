import { setTimeout } from 'node:timers/promises';
import { messageOf } from '@doseg/fault';

/** It only catches a hang. How long recovery really took is in the summary. */
const LIMIT_SECONDS = 180;
const INTERVAL_MS = 500;

/** Tries until it succeeds. Each attempt is given a signal that ends at the limit. */
export async function eventually<Result>(
  attempt: (signal: AbortSignal) => Promise<Result>,
  signal: AbortSignal,
): Promise<Result> {
  const limit = AbortSignal.timeout(1000 * LIMIT_SECONDS);
  for (let failure: unknown; ;) {
    try {
      return await attempt(AbortSignal.any([signal, limit]));
    } catch (error) {
      if (limit.aborted)
        throw new Error(`Still after ${LIMIT_SECONDS} s: ${messageOf(failure ?? error)}`, { cause: error });
      failure = error;
    }
    await setTimeout(INTERVAL_MS, undefined, { signal });
  }
}
