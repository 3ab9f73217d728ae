import { type ChildProcess, type SpawnOptions, spawn } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';

/** A real server that a test has started on a free loopback port, with its state in a folder of its own. */
export interface TestServer {
  readonly url: string;
  readonly port: number;
  /** SIGKILL. The state stays. */
  kill(): Promise<void>;
  /** Stops all its processes, or lets them go on. */
  signal(name: 'SIGSTOP' | 'SIGCONT'): void;
  /** Starts it again on the same port, after killing it if it runs. */
  restart(): Promise<void>;
  /** Ends it, and removes its state. */
  stop(): Promise<void>;
}

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** Starts a program, and resolves when its output matches. It is killed if this process ends first. */
export function spawnUntil(
  ready: RegExp,
  program: string,
  args: readonly string[],
  options: SpawnOptions = {},
): Promise<ChildProcess> {
  const child = spawn(program, args, { ...options, stdio: ['ignore', 'pipe', 'pipe'] });
  const kill = (): void => void child.kill('SIGKILL');
  process.once('exit', kill);
  child.once('exit', () => process.off('exit', kill));
  return new Promise((resolve, reject) => {
    let output = '';
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (chunk: Buffer) => {
        output = (output + chunk.toString()).slice(-10_000);
        if (ready.test(output)) resolve(child);
      });
    }
    child.once('error', reject);
    child.once('close', () => reject(new Error(`${program} ended before it was ready:\n${output}`)));
  });
}

export async function endProcess(child: ChildProcess, signal: NodeJS.Signals = 'SIGKILL'): Promise<void> {
  if (child.exitCode !== null || child.signalCode !== null) return;
  child.kill(signal);
  await once(child, 'exit');
}
