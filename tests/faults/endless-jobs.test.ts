import { setTimeout as sleep } from 'node:timers/promises';
import { JOBS } from '@doseg/events';
import { EvaluationState } from '@doseg/proto/registry/v1/records';
import { doseg, jobOutcomes } from '@doseg/testing';
import { connect, millis } from 'nats';
import pg from 'pg';
import { expect, it } from 'vitest';
import { CALCULATORS, country, describeScenes, placed, sceneOf } from './scene.fixture';
import { eventually } from './waiting.fixture';

const [wanted] = country.fm;

/** Made-up weak stations abroad on the wanted one's frequency. Its scenario then has about 4.3 MiB. */
const crowd = Array.from({ length: 1500 }, (_, i) => ({
  ...wanted,
  id: `crowd-${i}`,
  country: 'AT',
  latitude: wanted.latitude + 2 + i / 10_000,
  erpKw: 0.001,
  attenuationDb: Array.from({ length: 360 }, (_, degree) => (degree + i) % 20),
}));

describeScenes('a job', () => {
  it('is evaluated and verified with a scenario of over 4 MiB', async (test) => {
    const scene = sceneOf(test);
    const calculators = await scene.serve(CALCULATORS);
    const front = await scene.serve(['registry', 'evaluator'], placed(CALCULATORS, calculators.address));
    const register = scene.register(front);
    await register.import([wanted, ...crowd]);
    await register.settle();
    expect((await register.status(wanted.id)).evaluation.areaKm2).toBeGreaterThan(0);
    await register.determine(wanted.id);
    expect(await doseg(['verify', wanted.id, '--server', front.address])).toMatchObject({ status: 0 });
  });

  it('is parked at once past the limit of a message, with the cause, and holds up no other', async (test) => {
    const scene = sceneOf(test);
    const limits = { DOSEG_MAX_MESSAGE_MIB: '4', DOSEG_EVALUATOR_JOBS: '1' };
    const all = await scene.serve([...CALCULATORS, 'registry', 'evaluator'], limits);
    const register = scene.register(all);
    await register.import([wanted, ...crowd, { ...wanted, id: 'other', frequencyHz: wanted.frequencyHz + 2e6 }]);
    await eventually(async () => {
      expect((await register.status(wanted.id)).parkedReason).toMatch(
        /A message of 4\.\d MiB .* over the limit of 4 MiB/,
      );
      expect((await register.status('other')).current).toBe(true);
    });
    expect((await jobOutcomes(all)).failed).toBe(1);
  });

  it('is parked when it cannot even start', async (test) => {
    const scene = sceneOf(test);
    const settings = { ...(await scene.database()), DOSEG_EVALUATOR_ATTEMPTS: '2' };
    const register = scene.register(await scene.serve([...CALCULATORS, 'registry', 'evaluator'], settings));
    await eventually(() => register.registry.getStatistics({}));
    const owner = new pg.Client(settings.DOSEG_DATABASE_URL);
    await owner.connect();
    await owner.query(`alter table stations add constraint never_starts check (job <> 'running')`);
    await owner.end();

    await register.import([wanted]);
    const parked = { state: EvaluationState.PARKED, parkedReason: expect.stringContaining('never_starts') };
    await eventually(async () => expect(await register.status(wanted.id)).toMatchObject(parked));
  });

  it('is delivered once although it outlasts the lease that the consumer was made with', async (test) => {
    const scene = sceneOf(test);
    const [nats, calculators] = await Promise.all([scene.nats(), scene.serve(CALCULATORS)]);
    const env = { ...placed(CALCULATORS, calculators.address), DOSEG_NATS_URL: nats.url };
    const registry = await scene.serve(['registry'], env);
    const client = await connect({ servers: nats.url });
    test.onTestFinished(() => client.close());
    const { consumers } = await client.jetstreamManager();
    const queue = () => consumers.info(JOBS.stream, 'evaluator');
    async function evaluator(seconds) {
      const lease = { DOSEG_EVALUATOR_LEASE_SECONDS: String(seconds) };
      const serving = await scene.serve(['evaluator'], { ...env, ...lease, ...placed(['registry'], registry.address) });
      await eventually(async () => expect(millis((await queue()).config.ack_wait)).toBe(seconds * 1000));
      return serving;
    }
    await (await evaluator(1)).stop();
    await evaluator(60);

    const register = scene.register(registry);
    process.kill(calculators.pid, 'SIGSTOP');
    await register.import([wanted]);
    await eventually(async () => expect((await queue()).num_ack_pending).toBe(1));
    await sleep(3000);
    expect((await queue()).delivered.consumer_seq).toBe(1);
    process.kill(calculators.pid, 'SIGCONT');
    await register.settle();
  });
});
