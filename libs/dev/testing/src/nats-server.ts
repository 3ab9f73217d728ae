import type { ChildProcess } from 'node:child_process';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findProgram, program } from './needs';
import { type TestServer, endProcess, freePort, spawnUntil } from './server-process';

const FOLDERS = ['/usr/sbin'];
export const NATS = program('nats-server', FOLDERS);

export interface TestNats extends TestServer {
  /** Kills it, and starts it again with no streams. */
  restartEmpty(): Promise<void>;
}

/** A nats-server with JetStream. The arguments add to its own, as for credentials or TLS. */
export async function startNats(args: readonly string[] = []): Promise<TestNats> {
  const folder = await mkdtemp(join(tmpdir(), 'doseg-nats-'));
  const port = await freePort();
  const own = ['--jetstream', '--store_dir', folder, '--addr', '127.0.0.1', '--port', String(port)];
  const start = (): Promise<ChildProcess> =>
    spawnUntil(/Server is ready/, findProgram('nats-server', FOLDERS) ?? 'nats-server', [...own, ...args]);
  let child = await start();

  const kill = (): Promise<void> => endProcess(child);
  const stop = (): Promise<void> => kill().then(() => rm(folder, { recursive: true, force: true }));
  const startAfter = (end: () => Promise<void>) => async (): Promise<void> => {
    await end();
    child = await start();
  };
  return {
    url: `nats://127.0.0.1:${port}`,
    port,
    kill,
    signal: (name) => void child.kill(name),
    stop,
    restart: startAfter(kill),
    restartEmpty: startAfter(stop),
  };
}
