import { execFileSync } from 'node:child_process';
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { GDAL, describeWith, doseg, program, startServing } from '@doseg/testing';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { smallCountry } from './live-register.fixture';

const { path, dataArguments, fm, mf } = await smallCountry();
const [south, abroad] = ['demo-south', 'demo-abroad'].map((id) => fm.find((station) => station.id === id));
const holder = { ...south, id: 'a', decision: { holder: 'Radio Žiri', programme: 'Val' } };
let serving;

async function json(...args) {
  const { status, stdout, stderr } = await doseg([
    ...args,
    '--server',
    serving.address,
    '--actor',
    'planner',
    '--json',
  ]);
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}
const saved = (name, content) => (writeFileSync(path(name), JSON.stringify(content)), path(name));
const textOf = (pdf) => execFileSync('pdftotext', ['-layout', pdf, '-'], { encoding: 'utf8' }).replace(/\s+/g, ' ');
const api = (address, body) =>
  fetch(`${serving.httpUrl}/api/${address}`, {
    headers: { 'doseg-console': '1' },
    ...(body && { method: 'POST', body: JSON.stringify(body) }),
  });
const figure = (value, decimals = 0) => value.toLocaleString('en', { minimumFractionDigits: decimals });
const row = ({ areaKm2, population }) => `${figure(areaKm2, 2)} ${figure(population)}`;

// Each step leaves the register as the next one needs it.
describeWith([program('pdftotext'), GDAL], "a running register's documents", () => {
  beforeAll(async () => {
    serving = await startServing([...dataArguments, '--data', path('store'), '--threads', '1']);
    await json('stations', 'import', saved('a.json', [holder]), '--wait');
  });
  afterAll(() => serving?.stop('SIGKILL'));
  const determine = async (erpKw, decision) => {
    await json('stations', 'import', saved('a.json', [{ ...holder, erpKw }]), '--wait');
    await json('determine', 'a', '--decision', decision, '--basis', 'Article 5');
    return (await json('status', 'a')).determination;
  };

  it('compares a final annex with the determination before it, and not with an annulled one', async () => {
    const first = await determine(5, '1/2026');
    const mistaken = await determine(0.001, '2/2026');
    await json('annul', 'a', '--reason', 'Mistyped');
    const last = await determine(2, '3/2026');
    await json('export', 'a', '--determined', '--format', 'pdf', '--out', path('legal'));
    const text = textOf(path('legal', 'a', 'annex.pdf'));
    const lostKm2 = figure(Math.round(100 * (first.areaKm2 - last.areaKm2)) / 100, 2);
    expect(text).toMatch(
      new RegExp(
        `no. 1/2026.*Earlier area ${row(first)} Lost ${lostKm2} .* Gained 0.00 0 Area in this annex ${row(last)}`,
      ),
    );
    expect(text).toMatch(/Share of the country’s population [\d.]+ % of.*Settlements covered: [1-9].*Made-up/);
    expect(text).not.toMatch(/DRAFT|ANNULLED/);

    const areas = [first, mistaken, last].map(({ id }) => `determination=${id}`);
    const names = [...areas, `evaluation=${(await json('status', 'a')).evaluation.id}`].map(async (area) => {
      const { headers } = await api(`file?${area}&name=summary.json&language=en`);
      return /filename="a-(.*)-summary.json"/.exec(headers.get('content-disposition'))[1];
    });
    expect(await Promise.all(names)).toEqual(['superseded-1-2026', 'annulled-2-2026', 'decision-3-2026', 'draft']);
  });
});
