#!/usr/bin/env node
import { type FaultCode, toFault } from '@doseg/fault';
import { VERSION, widenHeapLimit } from '@doseg/runtime';
import { Command, CommanderError } from 'commander';
import { COMMANDS } from './command-table';

const BAD_INPUT: readonly FaultCode[] = ['invalid-input', 'not-found', 'already-exists'];

async function run(argv: string[]): Promise<void> {
  const program = new Command('doseg')
    .description("Coverage areas of FM and medium-wave stations, as AKOS's general act prescribes.")
    .version(VERSION)
    .showHelpAfterError('Add --help for the options and an example.')
    .addHelpText('after', '\nExample:\n  doseg coverage --help')
    .exitOverride();
  // Only the command that is asked for is loaded: start-up is a large part of a one-off job.
  const asked = argv[0] === 'help' ? argv[1] : argv[0];
  for (const [name, { summary, load }] of Object.entries(COMMANDS)) {
    const command = program.command(name).description(summary);
    if (name === asked) (await load()).define(command);
  }
  await program.parseAsync(argv, { from: 'user' });
}

function report(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  const fault = toFault(error);
  console.error(fault.message);
  if (process.env.DOSEG_DEBUG) console.error(fault);
  return BAD_INPUT.includes(fault.code) ? 2 : 1;
}

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1));

// A server has long-lived caches, on top of which the wider limit would leave some 200 MB of garbage.
if (process.argv[2] !== 'serve') widenHeapLimit();
await run(process.argv.slice(2)).catch((error: unknown) => {
  process.exitCode = report(error);
});
