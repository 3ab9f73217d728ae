import { execFileSync } from 'node:child_process';
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { GDAL, describeWith, doseg, program, startServing } from '@doseg/testing';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { smallCountry } from './live-register.fixture';

const { path, dataArguments, fm, mf } = await smallCountry();
const south = fm.find(({ id }) => id === 'demo-south');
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
    expect(text).toMatch(
      /Share of the country’s population [\d.]+ % of.*Settlements covered: [1-9]\d* of the 16 .*with coordinates. \p{Lu}\p{L}+[^.]*,/u,
    );
    expect(text).not.toMatch(/DRAFT|ANNULLED/);

    const areas = [first, mistaken, last].map(({ id }) => `determination=${id}`);
    const names = [...areas, `evaluation=${(await json('status', 'a')).evaluation.id}`].map(async (area) => {
      const { headers } = await api(`file?${area}&name=summary.json&language=en`);
      return /filename="a-(.*)-summary.json"/.exec(headers.get('content-disposition'))[1];
    });
    expect(await Promise.all(names)).toEqual(['superseded-1-2026', 'annulled-2-2026', 'decision-3-2026', 'draft']);
  });

  const rival = { ...south, id: 'b', name: '<b>=1+1', erpKw: 0.1, latitude: south.latitude + 0.02 };
  const examine = (stations, ...flags) =>
    json('what-if', saved('proposal.json', stations), '--examination', path('exam'), ...flags);

  it("writes a change's examination with the figures of the what-if, its layers and its notice", async () => {
    const { proposed, provenance } = await examine([
      { ...holder, erpKw: 5, attenuationDb: [0, 0, 20, 0], effectiveHeightsM: [5, 5, 5, 5] },
    ]);
    const [{ legal, hashes }] = proposed;
    const text = textOf(path('exam', 'examination.pdf'));
    expect(text).toMatch(
      new RegExp(`decision no. 3/2026.*not in the legal area ${row(legal.outside)} Given up.* ${row(legal.givenUp)}`),
    );
    expect(text).toMatch(
      /radiated power 2 kW e.r.p. 5 kW e.r.p..*net loss.* Val .*Against the legal area.*UNVERIFIED.*No direction needs a cut/,
    );
    for (const hash of [...Object.values(hashes), provenance.head]) expect(text).toContain(hash);

    for (const [layer, { areaKm2 }] of Object.entries({
      covered: proposed[0],
      outside: legal.outside,
      given_up: legal.givenUp,
    })) {
      const sql = `SELECT ST_Area(geom) / 1e6 AS km2 FROM ${layer}`;
      const answer = execFileSync('ogrinfo', ['-sql', sql, path('exam', 'examination.gpkg')], { encoding: 'utf8' });
      expect(Number(/km2 \(Real\) = (.*)/.exec(answer)[1])).toBeCloseTo(areaKm2, 6);
    }

    const notice = readFileSync(path('exam', 't01-notice.txt'), 'latin1');
    expect(notice).toMatch(/t_adm=SVN[^]*t_action=MODIFY/);
    const heightsM = [...notice.matchAll(/t_eff_hgt@azm\d+=(\S+)/g)].map(([, metres]) => Number(metres));
    expect(heightsM).toHaveLength(36);
    // The site is a summit, so the terrain puts the antenna well above the notified 5 m, and its own 30 m.
    expect(Math.max(...heightsM)).toBeGreaterThan(60);
    expect(new Set(heightsM).size).toBeGreaterThan(10);
  });

  it('gives the console the same PDF as the command, for a neighbour’s notice in Slovenian', async () => {
    const foreign = { ...rival, country: 'HR' };
    const { affected } = await examine([foreign], '--language', 'sl');
    const text = textOf(path('exam', 'examination.pdf'));
    expect(text).toMatch(
      /Tuja radijska postaja <b>=1\+1.*Radio Žiri.*Izgube drugih postaj.*NEPREVERJENO.*celica postaje Made-up South/,
    );
    expect(text).toContain(affected[0].legalLost.areaKm2.toFixed(2).replace('.', ','));
    expect(text).not.toMatch(/\b(the|of|undefined|NaN)\b/);
    expect(readFileSync(path('exam', 't01-notice.txt'), 'latin1')).toContain('t_adm=HRV');

    const response = await api('examination', {
      stations: [{ station: foreign }],
      name: 'examination.pdf',
      language: 'sl',
    });
    expect(Buffer.from(await response.arrayBuffer()).equals(readFileSync(path('exam', 'examination.pdf')))).toBe(true);
  });

  it('says for medium wave that harm abroad was not examined, and leaves no earlier notice beside it', async () => {
    await examine([{ ...mf[0], emrpKw: 0.01 }]);
    expect(readdirSync(path('exam'))).toEqual(['examination.gpkg', 'examination.pdf']);
    expect(textOf(path('exam', 'examination.pdf'))).toMatch(/Harm abroad was not examined.*No pattern is fitted/);
  });
});
