import { readFile, readdir, utimes, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { scratchFolder } from '@doseg/testing';
import { expect, it, onTestFinished } from 'vitest';
import { lockFolder } from './folder-lock';

const scratch = scratchFolder();

/** Leaves a claim like this process's own, with changes, and gives its path. */
async function leaveClaim(folder, changes) {
  const unlock = await lockFolder(folder);
  const path = join(folder, 'lock', (await readdir(join(folder, 'lock')))[0]);
  const owner = JSON.parse(await readFile(path, 'utf8'));
  await unlock();
  await writeFile(path, JSON.stringify({ ...owner, ...changes }));
  return path;
}

it('refuses a second owner until the first has gone', async () => {
  const unlock = await lockFolder(scratch('a'));
  await expect(lockFolder(scratch('a'))).rejects.toThrow(`in use by process ${process.pid}`);
  await unlock();
  await (
    await lockFolder(scratch('a'))
  )();
});

it('never lets two in together', async () => {
  const results = await Promise.allSettled(Array.from({ length: 8 }, () => lockFolder(scratch('b'))));
  expect(results.filter(({ status }) => status === 'fulfilled').length).toBeLessThanOrEqual(1);
});

it('takes over from an owner whose pid another process now has, and from a claim cut short', async () => {
  await leaveClaim(scratch('c'), { started: 'earlier' });
  await writeFile(scratch('c', 'lock', 'cut.json'), '{"ho');
  await (
    await lockFolder(scratch('c'))
  )();
  expect(await readdir(scratch('c', 'lock'))).toEqual([]);
});

it('judges an owner in another container by its heartbeat', async () => {
  const claim = await leaveClaim(scratch('d'), { pidSpace: 'elsewhere', host: 'pod-2' });
  const heartbeat = setInterval(() => void utimes(claim, new Date(), new Date()).catch(() => {}), 20);
  onTestFinished(() => clearInterval(heartbeat));
  await expect(lockFolder(scratch('d'))).rejects.toThrow('on pod-2');
  clearInterval(heartbeat);
  await utimes(claim, 0, 0).then(() =>
    expect.poll(() => lockFolder(scratch('d'), 200), { timeout: 60_000 }).toBeDefined(),
  );
});
