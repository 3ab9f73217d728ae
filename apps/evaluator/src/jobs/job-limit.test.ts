import { setTimeout as sleep } from 'node:timers/promises';
import { Fault } from '@doseg/fault';
import { expect, it } from 'vitest';
import { withinJobLimit } from './job-limit';

it.concurrent.for([
  ['every service answered', 'deadline', () => true],
  ['a service is silent at the end', 'unavailable', ({ ended }) => !ended],
  ['a service was away, and is back', 'unavailable', ({ ended }) => ended],
])('takes a job that ran out of time when %s for %s', async ([, code, answers]) => {
  const job = { ended: false };
  const limits = { longestJobMs: 1000, connections: [{ isAnswering: () => answers(job) }] };
  const running = withinJobLimit(limits, new AbortController().signal, async () => {
    await sleep(limits.longestJobMs);
    job.ended = true;
    throw new Fault('deadline', 'The deadline has passed.');
  });
  await expect(running).rejects.toMatchObject({ code });
});
