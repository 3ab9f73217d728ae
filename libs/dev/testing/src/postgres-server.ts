import { type ChildProcess, execFile, execFileSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { chown, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { promisify } from 'node:util';
import { findProgram, program } from './needs';
import { type TestServer, endProcess, freePort, spawnUntil } from './server-process';

const DEBIAN = '/usr/lib/postgresql';
const FOLDERS = existsSync(DEBIAN) ? readdirSync(DEBIAN).map((version) => join(DEBIAN, version, 'bin')) : [];
export const POSTGRES = program('initdb', FOLDERS);

export interface TestPostgres extends TestServer {
  /** A new, empty database. Gives its URL. */
  createDatabase(): Promise<string>;
}

export interface PostgresOptions {
  /** Asked of every client. It is not part of the URLs. */
  readonly password?: string;
  /** PEM text. Clients must then use TLS. */
  readonly tls?: { readonly cert: string | Uint8Array; readonly key: string | Uint8Array };
}

/** The path of one of PostgreSQL's programs, such as pg_dump. */
export function postgresProgram(name: string): string {
  return findProgram(name, FOLDERS) ?? name;
}

export async function startPostgres({ password, tls }: PostgresOptions = {}): Promise<TestPostgres> {
  const folder = await mkdtemp(join(tmpdir(), 'doseg-postgres-'));
  const data = join(folder, 'data');
  const owner = unprivilegedUser();
  if (owner) await chown(folder, owner.uid, owner.gid);
  const asOwner = { ...owner, cwd: folder, env: { ...process.env, HOME: folder, LC_ALL: 'C', PGPASSWORD: password } };
  const run = (name: string, args: string[]): Promise<unknown> =>
    promisify(execFile)(postgresProgram(name), args, asOwner);
  const write = async (path: string, content: string | Uint8Array): Promise<void> => {
    await writeFile(path, content, { mode: 0o600 });
    if (owner) await chown(path, owner.uid, owner.gid);
  };

  await write(join(folder, 'password'), password ?? 'unused');
  await run('initdb', ['-D', data, '-U', 'doseg', '-E', 'UTF8', '--pwfile=password', '--no-sync']);
  await write(
    join(data, 'pg_hba.conf'),
    `${tls ? 'hostssl' : 'host'} all all 127.0.0.1/32 ${password ? 'scram-sha-256' : 'trust'}\n`,
  );
  if (tls) await Promise.all([write(join(data, 'server.crt'), tls.cert), write(join(data, 'server.key'), tls.key)]);

  const port = await freePort();
  const args = ['-D', data, '-h', '127.0.0.1', '-p', String(port), '-k', '', '-F', '-c', `ssl=${tls ? 'on' : 'off'}`];
  // A new server refuses to start until the killed one's backends have noticed and gone.
  const start = async (attemptsLeft = 200): Promise<ChildProcess> => {
    try {
      return await spawnUntil(/ready to accept connections/, postgresProgram('postgres'), args, asOwner);
    } catch (error) {
      if (attemptsLeft === 0 || !String(error).includes('still in use')) throw error;
      return setTimeout(100).then(() => start(attemptsLeft - 1));
    }
  };
  let child = await start();

  const urlOf = (database: string): string => `postgres://doseg@127.0.0.1:${port}/${database}`;
  let databases = 0;
  return {
    url: urlOf('postgres'),
    port,
    kill: () => killWithBackends(child),
    signal(name) {
      signalBackends(child, name);
      child.kill(name);
    },
    async restart() {
      await killWithBackends(child);
      child = await start();
    },
    async stop() {
      await endProcess(child, 'SIGQUIT');
      await rm(folder, { recursive: true, force: true });
    },
    async createDatabase() {
      const name = `doseg_${++databases}`;
      await run('createdb', ['-h', '127.0.0.1', '-p', String(port), '-U', 'doseg', name]);
      return urlOf(name);
    },
  };
}

/** PostgreSQL and PgBouncer refuse to run as root. */
export function unprivilegedUser(): { uid: number; gid: number } | undefined {
  if (process.getuid?.() !== 0) return undefined;
  const [uid, gid] = ['-u', '-g'].map((flag) => Number(execFileSync('id', [flag, 'nobody'])));
  return { uid, gid };
}

/** A backend would outlive the server for long enough to finish its transaction, which a real crash does not allow. */
async function killWithBackends(server: ChildProcess): Promise<void> {
  signalBackends(server, 'SIGKILL');
  await endProcess(server);
}

/** Leaves the server stopped, so that no backend starts or is reaped while they are listed. */
function signalBackends(server: ChildProcess, signal: NodeJS.Signals): void {
  if (!server.kill('SIGSTOP')) return;
  const processes = execFileSync('ps', ['-A', '-o', 'pid=,ppid='], { encoding: 'utf8' }).trim().split('\n');
  for (const [pid, parent] of processes.map((line) => line.trim().split(/\s+/).map(Number))) {
    if (parent === server.pid) process.kill(pid, signal);
  }
}
