import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { checksumOf } from '../../tools/release/fixtures/releases';
import { FIXTURES, RELEASES, ROOT, fixture } from './releases.fixture';

/** A release adds a line. None ever changes: fixtures that were recorded again would hide what they guard against. */
const CHECKSUMS = {
  '0.1.0': '9e815aca0bd62a4476adbb2634f72db8314500ccef7e37895427d1d12a6cae6d',
};

it('has the fixtures of every release as they were recorded', () => {
  const checksums = Object.fromEntries(RELEASES.map((release) => [release, checksumOf(join(FIXTURES, release))]));
  expect(checksums, 'Restore the fixtures from git, and mend the code instead').toEqual(CHECKSUMS);
});

it.each(RELEASES)('keeps the gRPC API of %s', (release) => {
  const words = [
    join(ROOT, 'node_modules/@bufbuild/buf/bin/buf'),
    'breaking',
    '--against',
    fixture(release, 'api.binpb'),
  ];
  const { status, stdout, stderr } = spawnSync(process.execPath, words, { cwd: ROOT, encoding: 'utf8' });
  expect(status, stdout + stderr).toBe(0);
});
