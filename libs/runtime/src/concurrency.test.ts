import { setImmediate } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { collect, mapAsDone, mapConcurrently } from './concurrency';

it.each([
  ['in order', (...args) => collect(mapConcurrently(...args))],
  ['as done', mapAsDone],
])('maps %s with no more at once than the limit, and starts no more after a failure', async (_, map) => {
  let [running, most, started] = [0, 0, 0];
  async function double(n) {
    started++;
    most = Math.max(most, ++running);
    for (let turn = 0; turn < 5 - (n % 5); turn++) await setImmediate();
    running--;
    if (n < 0) throw new Error('Negative.');
    return 2 * n;
  }
  expect(await map([1, 2, 3, 4, 5, 6], 3, double)).toEqual([2, 4, 6, 8, 10, 12]);
  expect(most).toBe(3);
  await expect(map([-1, ...Array(100).fill(1)], 3, double)).rejects.toThrow('Negative.');
  expect(started).toBeLessThan(20);
});
