import { existsSync, writeFileSync } from 'node:fs';
import { readRegister, stationJson } from '@doseg/station-files';
import { doseg, startServing } from '@doseg/testing';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { liveRegister, smallCountry } from './live-register.fixture';

const country = await smallCountry();
const { path, fm, mf } = country;
const [central, , , south, , abroad] = fm;
let serving, register;
beforeAll(async () => {
  serving = await startServing([...country.dataArguments, '--data', path('store'), '--threads', '1']);
  register = liveRegister(serving.address, country);
  // Its legal area is from when it had less power, so it now covers more.
  await register.import([{ ...central, erpKw: 0.01 }, abroad]);
  await register.settle();
  await register.determine(central.id);
  await register.update(central.id, { erpKw: 1 });
  await register.settle();
});
afterAll(async () => (register?.close(), await serving?.stop('SIGKILL')));

const run = (...args) => doseg([...args, '--server', serving.address]);
function fit(name, stations, ...flags) {
  writeFileSync(path(`${name}.json`), JSON.stringify(stations));
  return run('fit', path(`${name}.json`), '--out', path(`${name}-fitted.json`), ...flags);
}
async function json(running) {
  const { status, stdout, stderr } = await running;
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

it('writes a counter-proposal that reads back as itself, and that can spare only the legal areas', async () => {
  const notice = { ...south, id: 'notice', country: 'HR', frequencyHz: 98e6, erpKw: 5, decision: { number: '007' } };
  const fitted = await json(fit('notice', [notice], '--only-legal-areas', '--ignore-abroad', '--json'));
  expect(fitted).toMatchObject({ covered: null, parameters: { decision: notice.decision }, examined: 1 });
  expect(fitted.azimuths).toHaveLength(36);
  expect(fitted.azimuths).toContainEqual(
    expect.objectContaining({ limit: 'protected-cell', binding: expect.objectContaining({ station: central.id }) }),
  );
  const { entries } = await readRegister(fitted.file);
  expect(entries.map(({ station }) => stationJson(station))).toEqual([fitted.parameters]);
  const [loss] = (await json(run('what-if', fitted.file, '--json'))).affected;
  expect(loss.lost.areaKm2).toBeGreaterThan(0);
  expect(loss.legalLost.areaKm2).toBe(0);
});

it('says when nothing useful is left, and still writes a station that reads back', async () => {
  writeFileSync(path('points.csv'), `station,latitude,longitude\n${abroad.id},${south.latitude},${south.longitude}\n`);
  const request = { ...south, id: 'new', latitude: central.latitude + 0.01, longitude: central.longitude };
  const { status, stdout, stderr } = await fit('inside', [request], '--test-points', path('points.csv'));
  expect([status, stdout], stderr).toEqual([0, expect.stringContaining('Nothing useful is left.')]);
  const [{ station }] = (await readRegister(path('inside-fitted.json'))).entries;
  expect(station.erpKw).toSatisfy((erpKw) => erpKw > 0 && erpKw < 0.001);
});

it.each([
  ['medium-wave', [mf[0]], 'only FM can be fitted'],
  ['two', [central, south], 'a fit is for one station, and there are 2'],
])('refuses %s, and writes nothing', async (name, stations, message) => {
  const { status, stderr } = await fit(name, stations);
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
  expect(existsSync(path(`${name}-fitted.json`))).toBe(false);
});
