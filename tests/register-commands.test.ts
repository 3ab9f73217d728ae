import { readFileSync, readdirSync, renameSync, writeFileSync } from 'node:fs';
import { CALCULATING_SERVICES, calculatorsOver, registryClients } from '@doseg/evaluation';
import { connect } from '@doseg/grpc';
import { doseg, jobOutcomes, startServing } from '@doseg/testing';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { verify } from '../apps/evaluator/src/jobs/verify';
import { smallCountry } from './live-register.fixture';

const { path, dataArguments, files, fmRegister, mfRegister, fm, mf } = await smallCountry();
const serve = (args) => startServing([...args, '--data', path('store'), '--threads', '1']);
let serving;
beforeAll(async () => void (serving = await serve(dataArguments)));
afterAll(() => serving?.stop());

const run = (...args) => doseg([...args, '--server', serving.address, '--actor', 'planner']);
async function json(...args) {
  const { status, stdout, stderr } = await run(...args, '--json');
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}
function register(name, ...stations) {
  writeFileSync(path(name), JSON.stringify(stations));
  return path(name);
}
const south = fm.find(({ id }) => id === 'demo-south');
let determination;

it('imports, evaluates and determines', async () => {
  expect(await json('stations', 'import', fmRegister, '--dry-run')).toMatchObject({ created: 6, dryRun: true });
  const imported = await json('stations', 'import', fmRegister, mfRegister, '--wait');
  expect(imported).toMatchObject({ created: 9, affected: 7, parked: 0 });
  const status = await json('status', 'demo-central');
  expect(status).toMatchObject({ evaluation: { current: true }, determination: null, difference: null });

  determination = await json('determine', 'demo-central', '--decision', '7/2026', '--basis', 'Article 5');
  // Only `determine` adds them.
  delete determination.warnings;
  expect(determination).toMatchObject({ decision: '7/2026', areaKm2: status.evaluation.areaKm2 });
  expect(determination.areaKm2).toBeGreaterThan(10);
});

it('computes nothing for a new holder, and traces no contour again when no verdict changes', async () => {
  const before = await jobOutcomes(serving);
  await json('stations', 'set', 'demo-central', 'holder=Radio Čas', '--wait');
  expect(await json('stations', 'show', 'demo-central')).toMatchObject({
    decision: { holder: 'Radio Čas' },
    revision: 2,
  });
  expect((await jobOutcomes(serving)).computed).toBe(before.computed);

  const faint = { ...south, id: 'faint', country: 'HR', erpKw: 1e-6, latitude: 44 };
  const { affected } = await json('stations', 'import', register('faint.json', faint), '--wait');
  await expect.poll(() => jobOutcomes(serving)).toMatchObject({ computed: before.computed, reused: affected });
});

it('foretells exactly what a change then does, and leaves the legal area alone', async () => {
  const { eventCursor } = await json('status');
  const file = register('application.json', { ...south, erpKw: 2 });
  const { proposed, affected } = await json('what-if', file, '--out', path('what-if.geojson'));
  expect((await json('status')).eventCursor).toBe(eventCursor);
  const { lost } = affected.find(({ station }) => station === 'demo-central');
  const { features } = JSON.parse(readFileSync(path('what-if.geojson'), 'utf8'));
  expect(features.map(({ properties }) => properties)).toContainEqual({
    station: 'demo-central',
    change: 'lost',
    ...lost,
  });

  await json('stations', 'set', 'demo-south', 'erp_kw=2', '--reason', 'Granted', '--wait');
  expect((await json('status', 'demo-south')).evaluation.verdictsHash).toBe(proposed[0].hashes.verdicts);
  const cause = { station: 'demo-south', reason: 'Granted', fields: [{ field: 'erpKw', before: '0.1', after: '2' }] };
  expect(await json('status', 'demo-central')).toMatchObject({
    determination,
    difference: { departs: true, lost, causes: [cause] },
  });
  expect(await json('stations', 'list', '--departed')).toMatchObject([{ id: 'demo-central' }]);
  expect(await json('history', 'demo-south')).toMatchObject([{ action: 'created' }, cause]);
  const event = await json('watch', 'demo-south', '--after', String(eventCursor), '--count', '1');
  expect(event).toMatchObject({ kind: 'station.changed', change: cause });
});

it('exports the evaluation with its difference, and the legal area without', async () => {
  const evaluated = await json('export', 'demo-central', '--out', path('review'));
  expect(readdirSync(evaluated.folder)).toContain('difference.geojson');
  const summaryIn = (folder) => JSON.parse(readFileSync(`${folder}/summary.json`, 'utf8'));
  expect(summaryIn(evaluated.folder).parameters.decision.holder).toBe('Radio Čas');

  const { folder } = await json('export', 'demo-central', '--determined', '--format', 'kml', '--out', path('legal'));
  expect(readdirSync(folder).filter((name) => /difference|kml/.test(name))).toEqual(['coverage.kml']);
  expect(summaryIn(folder).areaKm2).toBe(determination.areaKm2);
});

it.each([
  ['FM', { ...fm[4], id: 'new', erpKw: 1 }, ['--from', '104.1', '--to', '104.7', '--step', '200']],
  ['medium wave', { ...mf[2], id: 'new', country: 'SI', emrpKw: 3 }, ['--from', '909', '--to', '945', '--step', '18']],
])('estimates a scan of %s near to its exact figures', async (_, station, range) => {
  const file = register('scan.json', { ...station, longitude: station.longitude - 0.03 });
  const scan = async (exact) => (await json('what-if', file, '--scan', ...range, '--exact', exact)).candidates;
  const [estimates, exacts] = [await scan('0'), await scan('9')];
  expect(exacts.some(({ lost }) => lost.areaKm2 > 5)).toBe(true);
  expect(exacts[0]).toMatchObject({ frequencyHz: estimates[0].frequencyHz, exact: true, coverageRank: 1, harmRank: 1 });
  for (const exact of exacts) {
    const estimate = estimates.find(({ frequencyHz }) => frequencyHz === exact.frequencyHz);
    for (const extent of [(candidate) => candidate, ({ lost }) => lost]) {
      const { areaKm2, population } = extent(exact);
      expect(Math.abs(extent(estimate).areaKm2 - areaKm2)).toBeLessThan(1 + 0.1 * areaKm2);
      expect(Math.abs(extent(estimate).population - population)).toBeLessThan(500 + 0.1 * population);
    }
  }
});

it('does not verify a record whose inputs give another area', async () => {
  const connection = connect(serving.address);
  onTestFinished(() => connection.close());
  const { registry } = registryClients(connection);
  const calculators = calculatorsOver(Object.fromEntries(CALCULATING_SERVICES.map((name) => [name, connection])));
  const getEvaluation = async (request) => {
    const response = await registry.getEvaluation(request);
    response.scenario.wanted.band.value.erpKw /= 2;
    return response;
  };
  const area = { $case: 'determinationId', value: determination.id };
  const { verified, checks, difference } = await verify(
    { calculators, registry: { ...registry, getEvaluation } },
    { area },
  );
  expect([verified, ...checks.map(({ agrees }) => agrees)]).not.toContain(true);
  expect(difference.lost.areaKm2).toBeGreaterThan(0);
});

it('parks a station that cannot be evaluated, says why, and retries it', async () => {
  const astray = register('astray.json', { ...fm[4], id: 'astray', latitude: 40 });
  expect(await json('stations', 'import', astray, '--wait')).toMatchObject({ parked: 1 });
  const reason = expect.stringContaining('outside the terrain');
  expect(await json('jobs')).toMatchObject([{ station: 'astray', state: 'parked', parkedReason: reason }]);
  expect((await run('determine', 'astray', '--decision', '8', '--basis', 'Article 5')).status).toBe(1);
  expect(await json('jobs', 'retry', '--wait')).toMatchObject({ stations: ['astray'], parked: 1 });
  expect(await json('stations', 'revoke', 'astray', '--wait')).toMatchObject({ validity: 'revoked', parked: 0 });
});

it.each([
  [['history', 'nobody'], 2, 'nobody'],
  [['stations', 'set', 'demo-east', 'erp_kw=2', '--etag', 'old'], 1, 'demo-east'],
  [['export', 'demo-east', '--determination', '1'], 2, 'that of demo-central'],
  [['determine', 'faint', '--decision', '8', '--basis', 'Article 5'], 1, 'foreign'],
  [['verify', 'demo-east'], 2, 'has not been determined'],
  [['what-if', fmRegister, '--scan'], 2, 'one station'],
])('refuses %j', async (args, status, words) => {
  expect(await run(...args)).toMatchObject({ status, stderr: expect.stringContaining(words) });
});

it('evaluates all again on new data and a new method, and verifies from the archive', async () => {
  const [old] = readdirSync(path('store', 'datasets'));
  await serving.stop();
  renameSync(path('store', 'datasets', old), path('mislaid'));
  serving = await serve(['--terrain', ...files.terrain, '--reception', 'mono']);
  const lacking = await run('verify', 'demo-central');
  expect(lacking).toMatchObject({ status: 1, stderr: expect.stringContaining('Restore its archive') });

  renameSync(path('mislaid'), path('store', 'datasets', old));
  expect(await json('verify', 'demo-central')).toMatchObject({ verified: true, dataset: old, determination });
  await json('jobs', 'retry', '--wait');
  const { evaluation, difference } = await json('status', 'demo-central');
  expect(evaluation).toMatchObject({ current: true, population: null });
  expect(difference.causes.map(({ action }) => action)).toContain('basis-changed');
});
