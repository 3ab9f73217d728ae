import { type MethodOptions, figuresOf } from '@doseg/app-evaluator';
import type { Command } from 'commander';
import { printJson } from '../output';

export function define(command: Command): void {
  command
    .option('--figures <file>', 'check this file, and print the figures that it gives')
    .option('--json', 'print JSON, as it always does')
    .addHelpText('after', '\nExample:\n  doseg figures > figures.json    # edit it, then pass --figures figures.json')
    .action(async (options: MethodOptions) => printJson(await figuresOf(options)));
}
