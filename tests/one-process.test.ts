import { readEvaluation } from '@doseg/evaluation';
import { freePort, startServing } from '@doseg/testing';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { liveRegister, persistently, smallCountry } from './live-register.fixture';

const country = await smallCountry();
const settings = { DOSEG_THREADS: '1', DOSEG_EVALUATOR_JOBS: '1', DOSEG_PORT: String(await freePort()) };
const start = () => startServing([...country.dataArguments, '--data', country.path('one')], settings);
const evaluated = (value) => readEvaluation(register.registry, { $case: 'evaluatedStationId', value });
let serving, register;

beforeAll(async () => {
  serving = await start();
  register = liveRegister(serving.address, country);
  await register.import(country.fm);
  await register.settle();
  await register.determine('demo-central');
});
afterAll(async () => (register?.close(), await serving?.stop()));

it('warns of made-up values as the register marks them now', async () => {
  const warning = async (id) => (await evaluated(id)).summary.warnings.find(({ code }) => code === 'assumed-values');
  await register.import(country.fm.map((station) => ({ ...station, assumed: undefined })));
  await register.settle();
  expect(await warning('demo-central')).toBeUndefined();

  await register.update('demo-south', { assumed: 'the mast' });
  await register.settle();
  expect((await warning('demo-south')).message).toContain('demo-south (the mast)');
  expect((await warning('demo-central')).subjects).toEqual(['demo-south']);
  expect((await register.status('demo-central')).difference.departs).toBe(false);
});

it('loses nothing to SIGKILL in the middle of work, and converges by itself', async () => {
  const legalArea = () => readEvaluation(register.registry, { $case: 'determinedStationId', value: 'demo-central' });
  const statistics = async () => (await persistently(() => register.registry.getStatistics({}))).statistics;
  const before = await legalArea();
  // Far more jobs than can end between an answer and the signal.
  const south = register.model.get('demo-south').station;
  const newcomers = Array.from({ length: 16 }, (_, i) => ({ ...south, id: `new-${i}`, frequencyHz: 98e6 + i * 3e5 }));
  const { current } = await statistics();
  await register.import(newcomers);
  await expect
    .poll(async () => (await statistics()).current, { timeout: 120_000, interval: 5 })
    .toBeGreaterThan(current);

  const writing = register.update('demo-south', { erpKw: 2 });
  expect((await statistics()).pending).toBeGreaterThan(0);
  await serving.stop('SIGKILL');
  serving = await start();
  await writing;
  await persistently(register.settle);

  await register.expectAsFromScratch();
  expect(await legalArea()).toEqual(before);
});
