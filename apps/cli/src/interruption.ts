import { Fault } from '@doseg/fault';

/** For work that must clear up after itself: SIGINT or SIGTERM aborts its signal. A second one ends the process. */
export async function interruptibly<Result>(work: (signal: AbortSignal) => Promise<Result>): Promise<Result> {
  const interruption = new AbortController();
  const interrupt = (): void => interruption.abort(new Fault('cancelled', 'Interrupted.'));
  process.once('SIGINT', interrupt).once('SIGTERM', interrupt);
  return work(interruption.signal).finally(() => process.off('SIGINT', interrupt).off('SIGTERM', interrupt));
}
