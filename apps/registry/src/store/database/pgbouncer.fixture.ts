import { chmodSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { endProcess, findProgram, freePort, program, spawnUntil, unprivilegedUser } from '@doseg/testing';

const FOLDERS = ['/usr/sbin'];
export const PGBOUNCER = program('pgbouncer', FOLDERS);

/** PgBouncer before a test's PostgreSQL. All but its address, its user and its mode is as it comes. */
export async function startPgBouncer(postgres, password, mode) {
  const folder = mkdtempSync(join(tmpdir(), 'doseg-pgbouncer-'));
  chmodSync(folder, 0o755);
  const port = await freePort();
  const settings = [
    '[databases]',
    `* = host=127.0.0.1 port=${postgres.port}`,
    '[pgbouncer]',
    'listen_addr = 127.0.0.1',
    `listen_port = ${port}`,
    'unix_socket_dir =',
    'auth_file = users.txt',
    `pool_mode = ${mode}`,
  ];
  writeFileSync(join(folder, 'pgbouncer.ini'), `${settings.join('\n')}\n`);
  writeFileSync(join(folder, 'users.txt'), `"doseg" "${password}"\n`);
  const options = { ...unprivilegedUser(), cwd: folder };
  const child = await spawnUntil(/process up/, findProgram('pgbouncer', FOLDERS), ['pgbouncer.ini'], options);
  return {
    port,
    stop: () => endProcess(child).then(() => rmSync(folder, { recursive: true })),
  };
}
