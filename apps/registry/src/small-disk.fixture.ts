import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, statfsSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { endProcess, spawnUntil } from '@doseg/testing';

const OWN_MOUNTS = ['--user', '--map-root-user', '--mount'];

export const SMALL_DISK = {
  met: spawnSync('unshare', [...OWN_MOUNTS, 'mount', '-t', 'tmpfs', 'tmpfs', tmpdir()]).status === 0,
  otherwise: 'unshare cannot mount a tmpfs here',
};

/** A tmpfs in a mount namespace of its own, reached through /proc, so that no mount outlives a test that is killed. */
export async function smallDisk(mountPoint, sizeMib) {
  mkdirSync(mountPoint);
  const script = `mount -t tmpfs -o size=${sizeMib}m tmpfs "$0" && echo mounted && exec sleep 900`;
  const holder = await spawnUntil(/mounted/, 'unshare', [...OWN_MOUNTS, 'sh', '-c', script, mountPoint]);
  const path = `/proc/${holder.pid}/root${mountPoint}`;
  return {
    path,
    /** Fills or empties it with a file of its own, until so much is free. */
    leaveFree(mib) {
      writeFileSync(join(path, 'filler'), '');
      const { bavail, bsize } = statfsSync(path);
      execFileSync('fallocate', ['--length', String(bavail * bsize - mib * 2 ** 20), join(path, 'filler')]);
    },
    remove: () => endProcess(holder),
  };
}
