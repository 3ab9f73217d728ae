import { join } from 'node:path';
import { packagePath } from '@doseg/file-io';
import { run, temporaryFolder } from '../release/shell';

const RELEASED_COMMIT = '4a8e210';

/** The command of the last release, built from this repository's history. */
export function builtRelease(): string {
  const folder = temporaryFolder();
  run(folder, 'git', 'clone', '--no-checkout', packagePath(), '.');
  run(folder, 'git', 'checkout', RELEASED_COMMIT);
  run(folder, 'npm', 'run', 'build');
  return join(folder, 'dist', 'doseg.js');
}
