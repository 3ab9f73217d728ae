import { once } from 'node:events';
import { invalidInput } from '@doseg/fault';
import { afterAll, expect, it, vi } from 'vitest';
import { connect } from './client';
import { bindService } from './handlers';
import { Numbers } from './numbers.fixture';
import { listen } from './server';

const stopped = vi.fn();
const server = await listen();
server.add(
  bindService(Numbers, {
    halve(n) {
      if (n % 2) throw invalidInput(`${n} is odd: čšž.`);
      return n / 2;
    },
    async *count(limit) {
      try {
        for (let n = 1; n <= limit; n++) yield n;
        throw invalidInput('Out of numbers.');
      } finally {
        stopped('count');
      }
    },
    async sum(numbers) {
      let sum = 0;
      for await (const n of numbers) sum += n;
      return sum;
    },
    whoAmI: (_, { identity }) => identity,
    async wait(_, { signal }) {
      await once(signal, 'abort');
      return stopped('wait');
    },
  }),
);
const connection = connect(server.address);
const client = connection.client(Numbers);
afterAll(() => (connection.close(), server.stop()));

it('answers a call, and carries a fault with its code and words', async () => {
  expect(await client.halve(8)).toBe(4);
  await expect(client.halve(7)).rejects.toMatchObject({ code: 'invalid-input', message: '7 is odd: čšž.' });
});

it('sums a stream of requests, and fails with the fault of a broken one', async () => {
  expect(await client.sum([1, 2, 3])).toBe(6);
  const broken = (function* () {
    yield 1;
    throw invalidInput('No more.');
  })();
  await expect(client.sum(broken)).rejects.toMatchObject({ message: 'No more.' });
});

it('ends a stream of responses with its fault', async () => {
  const drain = async () => {
    for await (const n of client.count(3)) expect(n).toBeLessThanOrEqual(3);
  };
  await expect(drain()).rejects.toMatchObject({ message: 'Out of numbers.' });
});

it('stops the handler when the caller walks away', async () => {
  stopped.mockClear();
  for await (const n of client.count(1e15)) if (n === 5) break;
  await vi.waitFor(() => expect(stopped).toHaveBeenCalledWith('count'), 30_000);
});

it('stops the handler at the deadline', async () => {
  await expect(client.wait(1, { deadlineMs: Date.now() + 1000 })).rejects.toMatchObject({ code: 'deadline' });
  await vi.waitFor(() => expect(stopped).toHaveBeenCalledWith('wait'), 30_000);
});

it('names the caller as it claims, marked as unverified', async () => {
  const unverified = { verified: false, subject: 'anonymous' };
  expect(await client.whoAmI(1)).toMatchObject(unverified);
  expect(await client.whoAmI(1, { actor: 'Služba za\nfrekvence' })).toMatchObject({ name: 'Služba za frekvence' });
});

it('names the address of a server that is not there, and waits for one when told to', async () => {
  const first = await listen();
  first.stop();
  const [hasty, patient] = [connect(first.address), connect(first.address, { patienceMs: 120_000 })];
  const answer = patient.client(Numbers).halve(2);
  await expect(hasty.client(Numbers).halve(2)).rejects.toThrow(
    `Cannot reach Doseg at ${first.address}: nothing listens`,
  );
  const second = await listen({ port: Number(first.address.split(':')[1]) });
  second.add(bindService({ halve: Numbers.halve }, { halve: (n) => n / 2 }));
  expect(await answer).toBe(1);
  [hasty, patient].forEach((each) => each.close());
  second.stop();
});
