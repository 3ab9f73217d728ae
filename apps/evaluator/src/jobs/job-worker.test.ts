import { once } from 'node:events';
import { CALCULATION_REVISION } from '@doseg/evaluation';
import { JOBS, openBus } from '@doseg/events';
import { Fault } from '@doseg/fault';
import { JobQueued } from '@doseg/proto/events/v1/messages';
import { NO_LOGGER, NO_METRICS } from '@doseg/telemetry';
import { expect, it, onTestFinished, vi } from 'vitest';
import { JobWorker } from './job-worker';

const PATIENTLY = { timeout: 60_000 };
const nothingToDo = async () => ({});
const untilAborted = (_, { signal }) => once(signal, 'abort').then(() => signal.throwIfAborted());

async function queue() {
  const bus = await openBus();
  let sent = 0;
  return {
    send: (stationId) =>
      bus.publish({
        subject: JOBS.subjects,
        id: `${sent++}`,
        headers: {},
        data: JobQueued.encode({ stationId, jobId: 'j' }).finish(),
      }),
    drained: () => expect.poll(() => bus.backlog(JOBS), PATIENTLY).toBe(0),
    work(startJob) {
      const jobs = { startJob, parkJob: vi.fn(nothingToDo) };
      const limits = { jobsAtOnce: 2, attempts: 2, leaseMs: 600_000, longestJobMs: 600_000 };
      const worker = new JobWorker({ ...limits, bus, jobs, connections: [], logger: NO_LOGGER, metrics: NO_METRICS });
      worker.start();
      onTestFinished(() => worker.stop(0));
      return { ...jobs, worker, called: (times) => vi.waitUntil(() => startJob.mock.calls.length >= times, PATIENTLY) };
    },
  };
}

it('gives up a job when a later change queues its station again', async () => {
  const { send, work, drained } = await queue();
  const { called, startJob, parkJob } = work(vi.fn(nothingToDo).mockImplementationOnce(untilAborted));
  await send('a');
  await called(1);
  await send('a');
  await drained();
  expect(startJob).toHaveBeenCalledTimes(2);
  expect(parkJob).not.toHaveBeenCalled();
});

it('hands a job back when it stops, without waiting for the lease', async () => {
  const { send, work, drained } = await queue();
  const first = work(vi.fn(untilAborted));
  await send('a');
  await first.called(1);
  await first.worker.stop(0);
  const second = work(vi.fn(nothingToDo));
  await drained();
  expect(second.startJob).toHaveBeenCalledOnce();
});

it('parks a job that keeps failing, with the reason', async () => {
  const { send, work, drained } = await queue();
  const { startJob, parkJob } = work(vi.fn().mockRejectedValue(new Fault('internal', 'It broke.')));
  await send('a');
  await drained();
  expect(startJob).toHaveBeenCalledTimes(2);
  expect(parkJob.mock.calls[0][0]).toEqual({ stationId: 'a', jobId: 'j', reason: 'It broke.' });
});

it('neither computes nor parks a job of another calculation revision', async () => {
  const { send, work } = await queue();
  const { called, parkJob } = work(vi.fn(async () => ({ job: { calculationRevision: CALCULATION_REVISION + 1 } })));
  await send('a');
  await called(4);
  expect(parkJob).not.toHaveBeenCalled();
});
