import { execFile } from 'node:child_process';
import { workspacePath } from './workspace';

export const DOSEG = workspacePath('dist', 'doseg.js');

export interface CommandResult {
  readonly status: number;
  readonly stdout: string;
  readonly stderr: string;
}

/** Runs the built command to its end, as a user would. */
export function doseg(args: readonly string[], env: NodeJS.ProcessEnv = {}): Promise<CommandResult> {
  return new Promise((resolve) => {
    const options = { env: { ...process.env, ...env }, maxBuffer: 1 << 28, timeout: 170_000 };
    execFile(process.execPath, [DOSEG, ...args], options, (error, stdout, stderr) => {
      resolve({ status: error ? Number(error.code ?? -1) : 0, stdout, stderr });
    });
  });
}
