import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { JOBS } from '@doseg/events';
import { JobQueued } from '@doseg/proto/events/v1/messages';
import {
  NATS,
  POSTGRES,
  describeWith,
  doseg,
  endProcess,
  jobOutcomes,
  spawnUntil,
  startCluster,
  workspacePath,
} from '@doseg/testing';
import { connect } from 'nats';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { liveRegister, smallCountry } from './live-register.fixture';

const country = await smallCountry();
const PATIENTLY = { timeout: 120_000, interval: 50 };

describeWith([POSTGRES, NATS], 'a cluster', () => {
  let cluster, register, nats;
  let erpKw = 1;
  beforeAll(async () => {
    const settings = { DOSEG_THREADS: '1', DOSEG_EVALUATOR_JOBS: '1', DOSEG_EVALUATOR_LEASE_SECONDS: '2' };
    cluster = await startCluster(country.dataArguments, { ...settings, DOSEG_DATA: country.path('cluster') });
    nats = await connect({ servers: cluster.nats.url, maxReconnectAttempts: -1, reconnectTimeWait: 100 });
    register = liveRegister(cluster.address, country);
    await register.import(country.fm);
    await register.settle();
    await register.determine('demo-central');
  });
  afterAll(async () => (register?.close(), await nats?.close(), await cluster?.stop()));

  const queue = async () => (await nats.jetstreamManager()).consumers.info(JOBS.stream, 'evaluator');
  const raisePower = (id) => register.update(id, { erpKw: ++erpKw });
  const killAndStart = (name) => cluster.processes[name].stop('SIGKILL').then(() => cluster.start(name));

  /** Holds the calculators still, so that both evaluators have a job in hand and more are waiting. */
  async function inTheMiddleOfWork(mishap) {
    await expect.poll(queue, PATIENTLY).toMatchObject({ num_ack_pending: 0, num_pending: 0 });
    // An evaluator that has just started asks for jobs only once it has heard from the calculators.
    await expect.poll(async () => (await queue()).num_waiting, PATIENTLY).toBeGreaterThanOrEqual(2);
    const { pid } = cluster.processes.calculators;
    process.kill(pid, 'SIGSTOP');
    try {
      await raisePower('demo-south');
      await expect.poll(queue, PATIENTLY).toMatchObject({ num_ack_pending: 2 });
      expect((await register.status('demo-central')).current).toBe(false);
      await mishap();
    } finally {
      if (cluster.processes.calculators.pid === pid) process.kill(pid, 'SIGCONT');
    }
    await register.settle();
  }

  it.each([
    ['an evaluator', () => killAndStart('otherEvaluator')],
    ['the registry', () => killAndStart('registry')],
    ['the calculators', () => killAndStart('calculators')],
    ['NATS', () => cluster.nats.restart()],
    ['PostgreSQL', () => cluster.postgres.restart()],
  ])('converges after SIGKILL of %s, amid writes', async (_, crash) => {
    await inTheMiddleOfWork(async () => {
      let crashing = true;
      const writing = (async () => {
        for (let i = 0; crashing && i < 10; i++) await raisePower('demo-abroad');
      })();
      await crash().finally(() => (crashing = false));
      await writing;
    });
    await register.expectAsFromScratch();
  });

  it('hands its job to the other evaluator on SIGTERM', async () => {
    const evaluated = async () => {
      const { computed = 0, reused = 0 } = await jobOutcomes(cluster.processes.evaluator);
      return computed + reused;
    };
    const before = await evaluated();
    await inTheMiddleOfWork(async () => expect(await cluster.processes.otherEvaluator.stop()).toBe(0));
    await expect.poll(evaluated, PATIENTLY).toBe(before + 4);
    await cluster.start('otherEvaluator');
  });

  it('takes jobs twice and out of order, and parks a malformed one', async () => {
    const stream = nats.jetstream();
    const ids = [...register.model.keys(), 'nobody'];
    const publishAll = async (order) => {
      for (const stationId of order) await stream.publish(JOBS.subjects, JobQueued.encode({ stationId }).finish());
    };
    const evaluations = async () =>
      (await register.registry.listEvaluations({ stationId: 'demo-south', pageSize: 100, pageToken: '' })).evaluations;
    const before = await evaluations();
    await inTheMiddleOfWork(async () => {
      await stream.publish(JOBS.subjects, Uint8Array.of(255, 255, 255));
      await publishAll([...ids.toReversed(), ...ids]);
    });
    await publishAll(ids);
    await expect.poll(queue, PATIENTLY).toMatchObject({ num_ack_pending: 0, num_pending: 0 });

    expect(await evaluations()).toHaveLength(before.length + 1);
    await register.expectAsFromScratch();
    const { stdout } = await doseg(['jobs', 'list', '--messages', '--json', '--server', cluster.address]);
    expect(JSON.parse(stdout)).toMatchObject([{ subject: JOBS.subjects, data: '////' }]);
  });

  it('serves the two examples, and verifies through the registry after all that', async () => {
    const [client, consumer] = ['grpc-client', 'event-consumer'].map((name) =>
      workspacePath('examples', `${name}.mjs`),
    );
    const { stdout } = await promisify(execFile)(process.execPath, [client, cluster.address, 'demo-south', '0.7']);
    const { lost, gained } = (await register.status('demo-central')).difference;
    const line = `demo-central lost ${lost.areaKm2} km², gained ${gained.areaKm2} km²`;
    expect(stdout).toBe(`${line}\n`);
    const heard = new RegExp(`${line}, after a change of demo-south`);
    await endProcess(await spawnUntil(heard, process.execPath, [consumer, cluster.nats.url]));

    expect((await doseg(['verify', 'demo-central', '--server', cluster.address])).status).toBe(0);
  });
});
