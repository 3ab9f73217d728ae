import { type FaultCode, toFault } from '@doseg/fault';
import { VERSION } from '@doseg/runtime';
import { Command, CommanderError } from 'commander';

export type CommandTable = Record<
  string,
  { readonly summary: string; readonly load: () => Promise<{ define(command: Command): void }> }
>;

const BAD_INPUT: readonly FaultCode[] = ['invalid-input', 'not-found', 'already-exists'];

/** Runs the command that the process's arguments name, and sets its exit status. */
export async function run(commands: CommandTable): Promise<void> {
  // A reader such as `head` may close the pipe early.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1));
  try {
    await parse(commands, process.argv.slice(2));
  } catch (error) {
    process.exitCode = report(error);
  }
}

async function parse(commands: CommandTable, argv: string[]): Promise<void> {
  const program = new Command('doseg')
    .description("Coverage areas of FM and medium-wave stations, as AKOS's general act prescribes.")
    .version(VERSION)
    .showHelpAfterError('Add --help for the options and an example.')
    .addHelpText('after', '\nExample:\n  doseg coverage --help')
    .exitOverride();
  // Only the command that is asked for is loaded.
  const asked = argv[0] === 'help' ? argv[1] : argv[0];
  for (const [name, { summary, load }] of Object.entries(commands)) {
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
