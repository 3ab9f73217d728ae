import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { DOSEG, SHARED, describeWith, doseg, sharedPath, startServing } from '@doseg/testing';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { smallCountry } from './live-register.fixture';

const { path, dataArguments, fm } = await smallCountry();
const { latitude, longitude } = fm.find(({ id }) => id === 'demo-south');
let serving;
beforeAll(
  async () => void (serving = await startServing([...dataArguments, '--data', path('store'), '--threads', '1'])),
);
afterAll(() => serving?.stop('SIGKILL'));

const run = (...args) => doseg([...args, '--server', serving.address, '--actor', 'planner']);
async function json(...args) {
  const { status, stdout, stderr } = await run(...args, '--json');
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}
function csv(name, row) {
  writeFileSync(path(name), `${Object.keys(row).join()}\n${Object.values(row).join()}\n`);
  return path(name);
}
const required = { id: 'a', frequency_mhz: 104, latitude, longitude, antenna_height_m: 30, erp_kw: 0.05 };
const whole = { ...required, name: 'Made up', holder: 'Old', site_altitude_m: 2900, attenuation_db: '0 6' };

// Each step leaves the register as the next one needs it.
it('says what a bare import erases, and undoes it', async () => {
  await json('stations', 'import', csv('whole.csv', whole));
  const { stdout, stderr } = await run('stations', 'import', csv('bare.csv', required), '--reason', 'Bare');
  expect(stdout).toContain('a updated: attenuationDb [0,6] → none, decision.holder Old → none, name Made up → a');
  expect(stderr).toContain('Warning: a: decision.holder is cleared.');

  const undone = await run('undo', /doseg undo (\d+)/.exec(stdout)[1], '--reason', 'Wrong file');
  expect(undone.stdout).toMatch(
    /^Undoing the write of .* by planner \(unverified\) \(Bare\), entry \d+:\n {2}a updated/,
  );
  expect(await json('stations', 'show', 'a')).toMatchObject({ name: 'Made up', attenuationDb: [0, 6], revision: 3 });
});

it("merges one column, and shows the evaluation's warnings in status and determine", async () => {
  const merged = await json('stations', 'import', csv('holder.csv', { id: 'a', holder: 'New' }), '--merge', '--wait');
  expect(merged.changes).toEqual([
    { station: 'a', action: 'updated', fields: [{ field: 'decision.holder', before: 'Old', after: 'New' }] },
  ]);
  expect((await run('status', 'a')).stderr).toMatch(/Warning: .*2900|2,900/);
  const { warnings } = await json('determine', 'a', '--decision', '1/2026', '--basis', 'Article 5');
  expect(warnings.map(({ code }) => code)).toContain('site-altitude');
});

it("gives the console today's holder, and no loss against a legal area that has been replaced", async () => {
  const download = async (name) => {
    const query = new URLSearchParams({ evaluation: (await json('status', 'a')).evaluation.id, name, language: 'en' });
    const response = await fetch(`${serving.httpUrl}/api/file?${query}`, { headers: { 'doseg-console': '1' } });
    return Buffer.from(await response.arrayBuffer()).toString('latin1');
  };
  const moved = await json('stations', 'set', 'a', `latitude=${latitude + 0.01}`, '--wait');
  expect(moved.warnings).toMatchObject([{ code: 'dropped', field: 'siteAltitudeM' }]);
  expect(await download('coverage.gpkg')).toMatch(/CREATE TABLE "difference/i);

  await json('determine', 'a', '--decision', '2/2026', '--basis', 'Article 5');
  await json('stations', 'set', 'a', 'holder=Newest');
  expect(await download('coverage.gpkg')).not.toMatch(/CREATE TABLE "difference/i);
  expect(await download('stations.json')).toContain('"holder":"Newest"');
});

it('gives the true exit status when its reader has left', async () => {
  const child = spawn(process.execPath, [DOSEG, 'verify', '--all', '--server', serving.address], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const outcomes = () => fetch(`${serving.httpUrl}/metrics`).then((response) => response.text());
  child.stdout.destroy();
  expect(await once(child, 'close')).toEqual([0, null]);
  // The call ran to its end, though the first line already found the pipe closed.
  expect(await outcomes()).toMatch(/calls_total\{.*VerifyAll".*code="ok".*\} 1$/im);
});

it('takes a station of no country for Slovenian in coverage', async () => {
  const args = ['--country', 'si', '--stations', path('bare.csv'), ...dataArguments, '--out', path('out')];
  expect((await doseg(['coverage', ...args])).status).toBe(0);
  expect(JSON.parse(readFileSync(path('out', 'a', 'summary.json'), 'utf8')).station).toBe('a');
});

describeWith([SHARED], "the neighbours' notices", () => {
  const sample = (name) => sharedPath(`samples/faults/${name}`);

  it('both stand when they have one number, in whatever order they come again', async () => {
    const [austrian, croatian] = ['aut', 'hrv'].map((name) => sample(`one-number-two-countries/${name}.txt`));
    await json('stations', 'import', austrian);
    expect((await json('stations', 'import', croatian)).changes).toMatchObject([
      { station: 'HRV-1001', action: 'created' },
    ]);
    expect(await json('stations', 'import', croatian, austrian)).toMatchObject({ unchanged: 2, changes: [] });
  });

  it('need no number', async () => {
    const { changes } = await json('stations', 'import', sample('notice-without-ref-id/n.txt'));
    expect(changes).toMatchObject([{ station: 'hr-brdo-96400', action: 'created' }]);
  });
});
