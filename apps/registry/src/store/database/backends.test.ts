import { expect, it } from 'vitest';
import { stallFinder } from './backends';

const backend = (pid, awaits, blockers = [], since = 'noon') => ({
  pid,
  tag: `tag-${pid}`,
  since,
  idleSeconds: 0,
  awaits,
  blockers,
});
const [holder, waiter] = [backend(1, 'registry'), backend(2, 'work', [1])];

/** What the last of these looks finds, when three alike make a stall. */
function after(...looks) {
  const findStalls = stallFinder(6, 2);
  return looks.map((look) => findStalls(look)).at(-1);
}
const thrice = (look) => [look, look, look];

it('finds a silent holder of the lock abandoned, but only once somebody waits for it', () => {
  expect(after(...thrice([holder]))).toEqual({ abandoned: [] });
  expect(after([holder], [holder], [holder, waiter])).toEqual({ abandoned: [holder] });
});

it('needs only one look at a transaction that the server has seen idle for long', () => {
  expect(after([{ ...holder, idleSeconds: 5 }, waiter]).abandoned).toEqual([]);
  expect(after([{ ...holder, idleSeconds: 6 }, waiter]).abandoned).toMatchObject([{ pid: 1 }]);
});

it('leaves a holder that works, or that has spoken meanwhile', () => {
  expect(after(...thrice([backend(1, 'work'), waiter]))).toEqual({ abandoned: [] });
  expect(after(...thrice([holder, waiter]).with(2, [{ ...holder, since: 'later' }, waiter]))).toEqual({
    abandoned: [],
  });
});

it('names a holder that outlives being ended, as a stopped backend does', () => {
  expect(after(...thrice([holder, waiter]), [holder, waiter])).toEqual({
    abandoned: [],
    obstacle: expect.stringContaining('process 1 holds a lock'),
  });
});

it('names a standby that holds up a commit', () => {
  expect(after(...thrice([backend(1, 'standby'), waiter])).obstacle).toContain('synchronous standby');
});
