import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';

/** This process's environment without what `npm run` added, so that nothing of the checkout can be found through it. */
export const OUTSIDE: NodeJS.ProcessEnv = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(npm_|INIT_CWD$|DOSEG_)/.test(name))),
  PATH: process.env.PATH?.split(delimiter)
    .filter((folder) => !folder.endsWith(join('node_modules', '.bin')))
    .join(delimiter),
};

/** Runs a program to its end, and gives its output. When it fails, the error holds what it printed. */
export function run(cwd: string, program: string, ...args: string[]): string {
  return execFileSync(program, args, { cwd, env: OUTSIDE, encoding: 'utf8', stdio: 'pipe', maxBuffer: 1 << 28 });
}

/** A new folder outside the checkout, which goes when the process ends. */
export function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'doseg-release-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
