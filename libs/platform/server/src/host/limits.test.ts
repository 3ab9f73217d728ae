import { once } from 'node:events';
import { connect } from '@doseg/grpc';
import { expect, it, onTestFinished, vi } from 'vitest';
import { GET_DATASET, JUDGE_AREA, answering, callOn, codeOf, hostOf } from './host.fixture';
import { limitRate } from './limit-calls';

/** A host whose handlers run until they are let go. */
async function stalling(env) {
  const running = [];
  const stall = ({ signal }) => Promise.race([once(signal, 'abort'), new Promise((resolve) => running.push(resolve))]);
  const host = await hostOf(
    answering(async (call) => (await stall(call), call.signal.throwIfAborted())),
    { DOSEG_DRAIN_SECONDS: '0', ...env },
  );
  const connection = connect(host.address);
  onTestFinished(() => (running.forEach((letGo) => letGo()), connection.close(), host.stop()));
  const shows = (line) =>
    vi.waitFor(async () => expect(await (await fetch(`${host.httpUrl}/metrics`)).text()).toContain(line), 30_000);
  const waiting = (count) => shows(`doseg_grpc_jobs{rpc="${JUDGE_AREA}",state="waiting"} ${count}\n`);
  return { running, shows, waiting, call: (rpc, options?) => codeOf(callOn(connection, rpc, options)) };
}

it('runs a few heavy calls, queues some more and refuses the rest', async () => {
  const { running, waiting, call } = await stalling({ DOSEG_MAX_JOBS: '2', DOSEG_MAX_WAITING_JOBS: '1' });
  const admitted = [call(JUDGE_AREA), call(JUDGE_AREA), call(JUDGE_AREA)];
  await waiting(1);
  expect(await call(JUDGE_AREA)).toBe('overloaded');
  expect(running).toHaveLength(2);
  running[0]();
  await waiting(0);
  running.forEach((letGo) => letGo());
  expect(await Promise.all(admitted)).toEqual(['ok', 'ok', 'ok']);
});

it('never starts a heavy call that was cancelled while it waited', async () => {
  const { running, waiting, call } = await stalling({ DOSEG_MAX_JOBS: '1' });
  const leaving = new AbortController();
  const calls = [call(JUDGE_AREA), call(JUDGE_AREA, { signal: leaving.signal })];
  await waiting(1);
  leaving.abort();
  await waiting(0);
  running[0]();
  expect(await Promise.all(calls)).toEqual(['ok', 'cancelled']);
  expect(running).toHaveLength(1);
});

it('runs heavy calls one at a time while memory is short', async () => {
  const { running, waiting, call } = await stalling({ DOSEG_MAX_MEMORY_MIB: '1', DOSEG_MAX_WAITING_JOBS: '1' });
  void [call(JUDGE_AREA), call(JUDGE_AREA)];
  await waiting(1);
  expect(running).toHaveLength(1);
  expect(await call(JUDGE_AREA)).toBe('overloaded');
});

it('ends a heavy call that overruns', async () => {
  const { call } = await stalling({ DOSEG_MAX_JOB_SECONDS: '1' });
  expect(await call(JUDGE_AREA)).toBe('deadline');
});

it('refuses calls beyond the limit, and counts them', async () => {
  const { shows, call } = await stalling({ DOSEG_MAX_CALLS: '2' });
  void [call(GET_DATASET), call(GET_DATASET)];
  await shows('doseg_grpc_open_calls 2\n');
  expect(await call(GET_DATASET)).toBe('overloaded');
  await shows(`doseg_grpc_calls_total{rpc="${GET_DATASET}",code="RESOURCE_EXHAUSTED"} 1\n`);
});

it('limits the rate of each caller apart, and not that of a service', async () => {
  let nowMs = 0;
  const limit = limitRate(5, () => nowMs);
  const admitted = async (subject, roles = ['reader']) => {
    const call = { context: { identity: { subject, name: subject, roles, verified: true } } };
    const codes = await Promise.all(Array.from({ length: 30 }, () => codeOf(limit(call, async () => undefined))));
    return codes.filter((code) => code === 'ok').length;
  };
  expect([await admitted('a'), await admitted('a'), await admitted('doseg-b')]).toEqual([10, 0, 10]);
  nowMs += 1000;
  expect([await admitted('a'), await admitted('evaluator', ['service'])]).toEqual([5, 30]);
});
