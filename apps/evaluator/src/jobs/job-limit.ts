import { pause } from '@doseg/events';
import { Fault, toFault } from '@doseg/fault';
import type { CallOptions, Connection } from '@doseg/grpc';

const SAMPLE_MS = 250;
/** By then a service that went silent before the time ran out has missed a probe. */
const PROBE_WAIT_MS = 3000;
/** A service that is only busy now and then must not keep a job that is too long from being parked. */
const LEAST_OUTAGE_SHARE = 0.1;

/** Runs a job under its time limit. If it ran out of time while a service did not answer, it fails as in an outage. */
export async function withinJobLimit<Result>(
  { longestJobMs, connections }: { readonly longestJobMs: number; readonly connections: readonly Connection[] },
  signal: AbortSignal,
  work: (call: CallOptions) => Promise<Result>,
): Promise<Result> {
  const allAnswer = (): boolean => connections.every((connection) => connection.isAnswering());
  let outageMs = 0;
  const sampling = setInterval(() => (outageMs += allAnswer() ? 0 : SAMPLE_MS), SAMPLE_MS);
  try {
    return await work({ signal, deadlineMs: Date.now() + longestJobMs });
  } catch (cause) {
    if (toFault(cause).code !== 'deadline') throw cause;
    await pause(PROBE_WAIT_MS, signal);
    if (allAnswer() && outageMs < LEAST_OUTAGE_SHARE * longestJobMs) throw cause;
    throw new Fault('unavailable', 'The job ran out of time while a service did not answer.', { cause });
  } finally {
    clearInterval(sampling);
  }
}
