import { setTimeout as sleep } from 'node:timers/promises';
import { stationToMessage } from '@doseg/api';
import { collect } from '@doseg/concurrency';
import { connect } from '@doseg/grpc';
import { EvaluatorServiceService } from '@doseg/proto/evaluator/v1/evaluator';
import { doseg, jobOutcomes } from '@doseg/testing';
import { expect, it } from 'vitest';
import { CALCULATORS, country, describeScenes, placed, readiness, sceneOf } from './scene.fixture';
import { eventually, logged, noticedInTime } from './waiting.fixture';

const NOTICED = 'A service does not answer';

function whatIf({ address }) {
  const connection = connect(address);
  const request = {
    stations: [stationToMessage({ ...country.fm[0], erpKw: 2 })],
    withArtifacts: false,
    testPoints: [],
  };
  return collect(connection.client(EvaluatorServiceService).whatIf(request)).finally(() => connection.close());
}

async function filled(register) {
  await register.import(country.fm);
  await register.settle();
  return register;
}

describeScenes('services', () => {
  it('carry jobs and a what-if on with the other replica when one of two stops', async (test) => {
    const scene = sceneOf(test);
    const healthy = await scene.serve(CALCULATORS);
    const port = healthy.address.split(':')[1];
    const others = placed(['terrain', 'propagation', 'contour'], healthy.address);
    const stopping = await scene.serve(['interference'], { ...others, DOSEG_HOST: '127.0.0.2', DOSEG_PORT: port });
    scene.name('interference', ['127.0.0.1', '127.0.0.2']);
    const front = await scene.serve(['registry', 'evaluator'], {
      ...others,
      ...placed(['interference'], `interference:${port}`),
    });
    const register = await filled(scene.register(front));

    process.kill(stopping.pid, 'SIGSTOP');
    await register.update('demo-south', { erpKw: 2 });
    const proposal = whatIf(front);
    await noticedInTime(logged(front, stopping.address));
    await Promise.all([register.settle(), proposal]);
    expect(await readiness(front)).toBe('200 ready');
    await register.expectAsFromScratch();
  });

  it('park no job, fail a what-if and say that they are not ready while propagation is stopped', async (test) => {
    const scene = sceneOf(test);
    const [calculators, terrain] = await Promise.all([
      scene.serve(['terrain', 'propagation']),
      scene.serve(['terrain', 'contour']),
    ]);
    const env = { ...placed(['terrain', 'contour'], terrain.address), ...placed(['propagation'], calculators.address) };
    // The limit of a job passes before the silence is noticed, and one failure would park it.
    const hasty = { DOSEG_MAX_JOB_SECONDS: '15', DOSEG_EVALUATOR_ATTEMPTS: '1' };
    const services = ['interference', 'registry', 'evaluator'];
    const [front, usual] = await Promise.all([scene.serve(services, { ...env, ...hasty }), scene.serve(services, env)]);
    const [hastyRegister, register] = [front, usual].map(scene.register);
    await Promise.all(
      [front, usual].map((each) => eventually(async () => expect(await readiness(each)).toBe('200 ready'))),
    );

    process.kill(calculators.pid, 'SIGSTOP');
    await Promise.all([hastyRegister, register].map((each) => each.import(country.fm.slice(0, 1))));
    await expect(noticedInTime(whatIf(usual))).rejects.toThrow(`Cannot reach Doseg at ${calculators.address}`);
    await logged(front, NOTICED);
    await eventually(async () =>
      expect(await readiness(front)).toMatch(/^503 not ready: interference, evaluator\n.*propagation does not answer/),
    );
    await logged(front, 'Waiting for a service that a message needs');
    expect((await hastyRegister.registry.getStatistics({})).statistics).toMatchObject({ pending: 1, parked: 0 });

    process.kill(calculators.pid, 'SIGCONT');
    await register.settle();
    await eventually(async () => expect(await readiness(front)).toBe('200 ready'));
  });

  it('lose no work to a service that is only busy for some seconds', async (test) => {
    const scene = sceneOf(test);
    const calculators = await scene.serve(CALCULATORS);
    const front = await scene.serve(['registry', 'evaluator'], placed(CALCULATORS, calculators.address));
    const register = await filled(scene.register(front));
    process.kill(calculators.pid, 'SIGSTOP');
    await register.update('demo-south', { erpKw: 2 });
    const proposal = whatIf(front);
    await sleep(10_000);
    process.kill(calculators.pid, 'SIGCONT');
    await Promise.all([register.settle(), proposal]);
    expect((await jobOutcomes(front)).failed).toBeUndefined();
  });

  it('tell a command and the console that the registry is stopped', async (test) => {
    const scene = sceneOf(test);
    const registry = await scene.serve(['registry']);
    const ui = await scene.serve(['console'], placed([...CALCULATORS, 'registry', 'evaluator'], registry.address));
    const stations = () => fetch(`${ui.httpUrl}/api/sites`, { headers: { 'doseg-console': '1' } });
    expect((await stations()).status).toBe(200);

    process.kill(registry.pid, 'SIGSTOP');
    const [response, command] = await Promise.all([
      noticedInTime(stations()),
      doseg(['status', '--server', registry.address]),
    ]);
    const words = `Cannot reach Doseg at ${registry.address}: it has not answered`;
    expect([response.status, await response.text()]).toEqual([503, expect.stringContaining(words)]);
    expect(command).toMatchObject({ status: 1, stderr: expect.stringContaining(words) });
  });

  it('free the place of a heavy call whose caller has gone silent', async (test) => {
    const scene = sceneOf(test);
    const registry = await scene.serve(['registry'], { DOSEG_MAX_JOBS: '1' });
    const cable = await scene.cable(registry.address);
    const endless = { [Symbol.asyncIterator]: () => ({ next: () => new Promise(() => undefined) }) };
    collect(scene.register(cable).registry.importStations(endless)).catch(() => undefined);
    await eventually(async () =>
      expect(await (await fetch(`${registry.httpUrl}/metrics`)).text()).toMatch(/^doseg_grpc_jobs.*running.* 1$/m),
    );
    cable.cut();
    await noticedInTime(logged(registry, 'A caller does not answer'));
    await scene.register(registry).import(country.fm);
  });

  it('pass on the jobs of an evaluator that is cut off from the calculators, and notice a silent NATS', async (test) => {
    const scene = sceneOf(test);
    const [nats, calculators] = await Promise.all([scene.nats(), scene.serve(CALCULATORS)]);
    const [toCalculators, toNats] = await Promise.all([calculators.address, nats.url].map((to) => scene.cable(to)));
    const env = { ...placed(CALCULATORS, calculators.address), DOSEG_NATS_URL: nats.url };
    const registry = await scene.serve(['registry'], env);
    const evaluator = (changes) =>
      scene.serve(['evaluator'], { ...env, ...placed(['registry'], registry.address), ...changes });
    const cutOff = await evaluator(placed(CALCULATORS, toCalculators.address));
    const register = await filled(scene.register(registry));

    toCalculators.cut();
    await register.update('demo-south', { erpKw: 2 });
    const deaf = await evaluator({ DOSEG_NATS_URL: `nats://${toNats.address}` });
    await logged(deaf, 'Connected to NATS');
    toNats.cut();
    await Promise.all([noticedInTime(logged(deaf, 'Lost NATS')), evaluator({})]);
    toNats.mend();
    await register.settle();
    await eventually(async () => expect(await readiness(cutOff)).toMatch(/^503 .*does not answer/s));
    await eventually(async () => expect(await readiness(deaf)).toBe('200 ready'));
  });
});
