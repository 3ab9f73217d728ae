#!/usr/bin/env node
import { VERSION } from '@doseg/file-io';
import { runProgram } from '@doseg/server';
import { Command } from 'commander';
import { COMMANDS } from './command-table';

await runProgram(async () => {
  const argv = process.argv.slice(2);
  const program = new Command('doseg')
    .description("Coverage areas of FM and medium-wave stations, as AKOS's general act prescribes.")
    .version(VERSION)
    .showHelpAfterError('Add --help for the options and an example.')
    .addHelpText('after', '\nExample:\n  doseg coverage --help')
    .exitOverride();
  // Only the command that is asked for is loaded.
  const asked = argv[0] === 'help' ? argv[1] : argv[0];
  for (const [name, { summary, load }] of Object.entries(COMMANDS)) {
    const command = program.command(name).description(summary);
    if (name === asked) (await load()).define(command);
  }
  await program.parseAsync(argv, { from: 'user' });
});
