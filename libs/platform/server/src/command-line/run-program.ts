import { type FaultCode, toFault } from '@doseg/fault';
import { CommanderError } from 'commander';

const BAD_INPUT: readonly FaultCode[] = ['invalid-input', 'not-found', 'already-exists'];

/** Runs a program's work. A failure is printed, and sets the exit status: 2 for bad input, else 1. */
export async function runProgram(work: () => Promise<unknown>): Promise<void> {
  // A reader such as `head` may close the pipe early. The work still goes to its end, so that the exit status is true.
  for (const stream of [process.stdout, process.stderr]) {
    stream.on('error', (error: NodeJS.ErrnoException) => error.code === 'EPIPE' || process.exit(1));
  }
  try {
    await work();
  } catch (error) {
    process.exitCode = report(error);
    // An attempt to connect to a host that is cut off would keep the process alive for minutes.
    if (toFault(error).code === 'unavailable') setTimeout(() => process.exit(), 1000).unref();
  }
}

function report(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  const fault = toFault(error);
  console.error(fault.message);
  if (process.env.DOSEG_DEBUG) console.error(fault);
  return BAD_INPUT.includes(fault.code) ? 2 : 1;
}
