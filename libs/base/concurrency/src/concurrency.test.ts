import { setImmediate } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { collect, inTurn, mapAsDone, mapConcurrently } from './concurrency';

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

it('works for one caller at a time, and goes on after a failure', async () => {
  const events = [];
  const work = inTurn(async (name) => {
    events.push(`start ${name}`);
    await setImmediate();
    events.push(`end ${name}`);
    if (name === 'a') throw new Error('a failed');
    return name;
  });
  const outcomes = await Promise.allSettled([work('a'), work('b')]);
  expect(outcomes).toMatchObject([{ status: 'rejected' }, { value: 'b' }]);
  expect(events).toEqual(['start a', 'end a', 'start b', 'end b']);
});
