import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { DOSEG } from './command';
import { workspacePath } from './workspace';

/** A `doseg serve` process. */
export interface Serving {
  /** host:port of its gRPC port. */
  readonly address: string;
  readonly httpUrl: string;
  /** The JSON that it printed when it was ready. */
  readonly announced: object;
  readonly pid: number;
  /** The lines of its standard error so far. */
  readonly log: readonly string[];
  /** Sends the signal, and gives the exit status, or null when the signal killed it. */
  stop(signal?: NodeJS.Signals): Promise<number | null>;
}

export interface ServingOptions {
  /** Another copy of the command than this checkout's. */
  readonly script?: string;
  /** Runs that app's own program in place of `doseg serve`. */
  readonly app?: string;
  readonly cwd?: string;
}

const running = new Set<ChildProcess>();
process.once('exit', () => running.forEach((child) => child.kill('SIGKILL')));

/** Starts `doseg serve` on free loopback ports, unless others are named. It is killed if this process ends first. */
export async function startServing(
  args: readonly string[],
  env: NodeJS.ProcessEnv = {},
  { script = DOSEG, app, cwd }: ServingOptions = {},
): Promise<Serving> {
  const inherited = Object.entries(process.env).filter(([name]) => !/^(DOSEG|OTEL)_/.test(name));
  const program = app ? [workspacePath('dist/apps', app, 'main.js')] : [script, 'serve'];
  const child = spawn(process.execPath, [...program, ...args, '--json'], {
    cwd,
    env: { ...Object.fromEntries(inherited), DOSEG_PORT: '0', DOSEG_HTTP_PORT: '0', ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  running.add(child);
  const closed = once(child, 'close').finally(() => running.delete(child));
  const log: string[] = [];
  createInterface(child.stderr).on('line', (line) => log.push(line));

  const readyLine = await new Promise<string>((resolve, reject) => {
    createInterface(child.stdout).once('line', resolve);
    closed.then(
      () => reject(new Error(`doseg serve ended with status ${String(child.exitCode)}:\n${log.join('\n')}`)),
      reject,
    );
  });
  const announced = JSON.parse(readyLine) as Pick<Serving, 'address' | 'httpUrl'>;
  return {
    address: announced.address,
    httpUrl: announced.httpUrl,
    announced,
    pid: Number(child.pid),
    log,
    async stop(signal = 'SIGTERM') {
      child.kill(signal);
      await closed;
      return child.exitCode;
    },
  };
}
