import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { Fault } from '@doseg/fault';
import { expect, it, onTestFinished, vi } from 'vitest';
import { connect } from './client';
import { bindService } from './handlers';
import { Numbers } from './numbers.fixture';
import { listen } from './server';

async function serving(handlers, options?) {
  const server = await listen(options);
  server.add(bindService(Numbers, handlers));
  const connection = connect(server.address);
  onTestFinished(() => (connection.close(), server.stop()));
  return { server, client: connection.client(Numbers) };
}

it('runs interceptors in order around a whole stream, and lets one refuse', async () => {
  const seen = [];
  const noting = (name) => async (call, proceed) => {
    seen.push(`${name} ${call.rpc}`);
    if (call.rpc.endsWith('Halve')) throw new Fault('forbidden', 'No halving.');
    await proceed(call);
    seen.push(`${name} done`);
  };
  const { client } = await serving({ count: () => [1] }, { interceptors: [noting('outer'), noting('inner')] });
  for await (const n of client.count(1)) expect(n).toBe(1);
  expect(seen).toEqual(['outer test.Numbers/Count', 'inner test.Numbers/Count', 'inner done', 'outer done']);
  await expect(client.halve(2)).rejects.toMatchObject({ code: 'forbidden' });
});

it('drains: a call in progress is answered, and a new one is not taken', async () => {
  let finish;
  const { server, client } = await serving({ wait: () => new Promise((resolve) => (finish = resolve)) });
  const answer = client.wait(1);
  await vi.waitFor(() => expect(finish).toBeDefined(), 30_000);
  const drained = server.drain(120_000);
  const late = connect(server.address);
  await expect(late.client(Numbers).wait(1)).rejects.toMatchObject({ code: 'unavailable' });
  late.close();
  finish(7);
  expect(await answer).toBe(7);
  await drained;
});

it('ends a call that outlasts the grace as unavailable, so that it is tried elsewhere', async () => {
  const started = vi.fn();
  const wait = async (_, { signal }) => (started(), await once(signal, 'abort'), signal.throwIfAborted());
  const { server, client } = await serving({ wait });
  const refusal = expect(client.wait(1)).rejects.toMatchObject({ code: 'unavailable' });
  await vi.waitFor(() => expect(started).toHaveBeenCalled(), 30_000);
  await server.drain(0);
  await refusal;
});

it('asks callers to reconnect, and loses neither a long call nor those that come meanwhile', async () => {
  const peers = new Set();
  let finish;
  const notePeer = (call, proceed) => (peers.add(call.peer), proceed(call));
  const handlers = { halve: (n) => n / 2, wait: () => new Promise((resolve) => (finish = resolve)) };
  const { client } = await serving(handlers, { maxConnectionAgeMs: 1000, interceptors: [notePeer] });
  const long = client.wait(1);
  while (peers.size < 3) {
    expect(await Promise.all([2, 4].map((n) => client.halve(n)))).toEqual([1, 2]);
    await sleep(20);
  }
  finish(7);
  expect(await long).toBe(7);
});

it('refuses a message over its limit, with the sizes and not as an overload', async () => {
  const large = 'x'.repeat(4 << 20);
  const [strict, usual] = await Promise.all(
    [4, undefined].map((maxMessageMib) => serving({ halve: (text) => text }, { maxMessageMib })),
  );
  await expect(strict.client.halve(large)).rejects.toMatchObject({
    code: 'invalid-input',
    message: expect.stringMatching(/of 4.1 MiB .* limit of 4 MiB/),
  });
  expect(await usual.client.halve(large)).toHaveLength(large.length);
});

it('says so when the port is taken', async () => {
  const { server } = await serving({});
  const port = Number(server.address.split(':')[1]);
  await expect(listen({ port })).rejects.toThrow(`Cannot listen on ${server.address}: another program has that port.`);
});

it('spreads calls over every address of a host', async () => {
  const replicas = await Promise.all([1, 2, 3].map((n) => serving({ whoAmI: () => n })));
  const connection = connect(`ipv4:${replicas.map(({ server }) => server.address).join(',')}`);
  onTestFinished(() => connection.close());
  const threeCalls = async () => (await Promise.all([1, 1, 1].map((n) => connection.client(Numbers).whoAmI(n)))).sort();
  await vi.waitFor(async () => expect(await threeCalls()).toEqual([1, 2, 3]), 30_000);
});
