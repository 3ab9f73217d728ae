import { join, resolve } from 'node:path';
import { writeDemoData } from '@doseg/demo';
import { parserOf } from '@doseg/server';
import { Command } from 'commander';
import { DEMO_PORT } from '../demo-port';
import { note, print } from '../output';
import { define as defineCoverage } from './coverage';

interface DemoOptions {
  readonly out: string;
  readonly json?: true;
  readonly console?: true;
  readonly port?: number;
  readonly httpPort?: number;
}

const STATIONS = ['demo-central', 'demo-east', 'demo-coast', 'demo-medium-wave'];

export function define(command: Command): void {
  command
    .option('--out <folder>', 'gets the made-up data, and a folder for each station', join('out', 'demo'))
    .option('--console', 'open the console on that data, in place of writing maps')
    .option('--port <n>', `the port for commands; by default ${DEMO_PORT}, if it is free`, parserOf('port'))
    .option('--http-port <n>', "the console's port; by default 8080, if it is free", parserOf('httpPort'))
    .option('--json', 'print JSON, as coverage does')
    .addHelpText(
      'after',
      '\nExamples:\n  doseg demo --out out/demo\n  doseg demo --console\n\ndocs/walk-through.md follows an application on this data.',
    )
    .action(async (options: DemoOptions) => {
      const { out, json } = options;
      note("The relief is synthetic, and the people, towns and stations are made up. Only Slovenia's outline is real.");
      const data = await writeDemoData(join(out, 'data'));
      if (options.console) return (await import('../demo-console')).serveDemo(data, options);
      const inputs = ['--stations', data.fmRegister, '--stations', data.mfRegister, ...data.dataArguments];

      // It runs the very command that it shows, so what a user copies does the same.
      const words = [...STATIONS, ...inputs, '--out', out, ...(json ? ['--json'] : [])];
      note(`\n${commandLine(['doseg', 'coverage', ...words])}\n`);
      const coverage = new Command('coverage').exitOverride();
      defineCoverage(coverage);
      await coverage.parseAsync(words, { from: 'user' });

      if (!json) print(['', 'The maps:', ...STATIONS.map((id) => `  ${resolve(out, id, 'map.png')}`)].join('\n'));
    });
}

/** For a POSIX shell, with each option on a line of its own. */
function commandLine(words: readonly string[]): string {
  const quoted = words.map((word) => (/^[\w./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`));
  return quoted.map((word) => (word.startsWith('--') ? `\\\n  ${word}` : word)).join(' ');
}
