import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { DEFAULT_METHOD } from '@doseg/act';
import { fmStation, mfStation } from '@doseg/act/fixtures';
import { summarise } from '@doseg/evaluation';
import { describeWith, program, scratchFolder } from '@doseg/testing';
import { expect, it } from 'vitest';
import { disc, evaluationOf, groundOf } from '../evaluation.fixture';
import { printMap } from '../map/print-map';
import { planMap } from '../map/sheet';
import { renderAnnex } from './render-annex';
import { SLOVENIAN_SOURCES } from './sections/method-words';

const scratch = scratchFolder();
const usual = evaluationOf();
const mapOf = async (evaluation, legal) =>
  printMap(await planMap(evaluation, summarise(evaluation), groundOf(), { language: 'en', legal }));
const map = await mapOf(usual);
const attachment = (name) => ({ name, bytes: Buffer.from(`The content of ${name}, čšž`) });

const annexOf = (evaluation, changes = {}) => ({
  language: 'en',
  summary: summarise(evaluation),
  interferers: evaluation.scenario.interferers,
  legal: { status: 'legal' },
  contour: evaluation.area.generalised.polygons,
  map,
  settlements: { source: 'none', examined: 0, covered: [] },
  attachments: {
    vertices: attachment('v.csv'),
    settlements: attachment('n.csv'),
    interferers: attachment('i.csv'),
    stations: attachment('s.json'),
    summary: attachment('m.json'),
  },
  ...changes,
});

it('has the source of every built-in figure in Slovenian', () => {
  const sources = Object.values(DEFAULT_METHOD.figures).map(({ source }) => source);
  expect(new Set(SLOVENIAN_SOURCES.keys())).toEqual(new Set(sources));
});

it('has the same bytes every time, and no date', async () => {
  const first = Buffer.from(await renderAnnex(annexOf(usual)));
  expect(first.equals(await renderAnnex(annexOf(usual)))).toBe(true);
  expect(first.includes('Date')).toBe(false);
});

describeWith([program('pdftotext'), program('pdfdetach')], 'the annex, read by Poppler', () => {
  async function textOf(annex) {
    writeFileSync(scratch('annex.pdf'), await renderAnnex(annex));
    return execFileSync('pdftotext', ['-layout', scratch('annex.pdf'), '-'], { encoding: 'utf8' }).replace(/\s+/g, ' ');
  }

  it('gives an FM decision in Slovenian', async () => {
    const wanted = fmStation({ name: 'Žiri <b> =1+1 (x)\\', attenuationDb: [0, 3.5, 12, 3.5], assumed: 'erp' });
    const warnings = [{ code: 'site-altitude', message: 'In English.', subjects: ['rival'] }];
    const evaluation = evaluationOf({ wanted, warnings });
    const details = {
      language: 'sl',
      legal: { status: 'legal', decisionNumber: '38112-7/2026', legalBasis: '64. člen ZEKom-2' },
    };
    const text = await textOf(annexOf(evaluation, details));
    for (const expected of [
      'frekvenc št. 38112-7/2026',
      'Pravna podlaga: 64. člen ZEKom-2',
      'Žiri <b> =1+1 (x)\\, 98,9 MHz',
      'podatki te postaje so izmišljeni',
      'Površina območja pokrivanja 28,09 km²',
      '0° 90° 180° 270° 0 3,5 12 3,5',
      'uporabljena je navedena višina. Postaja: rival.',
      'rival Črna na Koroškem 98,9 MHz 1 kW e.r.p. 0 37 41,2',
      'Prvi odstavek 4. člena',
      '37 43 43 37 25 14 7 2 −7 −15 −20',
      evaluation.inputsHash,
    ]) {
      expect(text).toContain(expected);
    }
    expect(text).not.toMatch(/English|undefined|NaN/);
  });

  it('prints every vertex once, over several pages', async () => {
    const ring = Float64Array.from({ length: 2 * 401 }, (_, i) => (i % 2 ? 100_000 : 500_000 + 50 * (i % 800)));
    const annex = annexOf(usual, { contour: [[ring]] });
    const text = await textOf({
      ...annex,
      summary: { ...annex.summary, generalised: { ...annex.summary.generalised, vertices: 400 } },
    });
    expect(text).toMatch(/1\/0\/1 500000 100000 46\.0\d+ 15\.000000/);
    const numbers = [...text.matchAll(/1\/0\/(\d+) /g)].map(([, vertex]) => Number(vertex));
    expect(numbers.sort((a, b) => a - b)).toEqual(Array.from({ length: 400 }, (_, i) => i + 1));
  });

  it('attaches a list that is too long to print', async () => {
    const summary = summarise(usual);
    const text = await textOf(
      annexOf(usual, { summary: { ...summary, generalised: { ...summary.generalised, vertices: 501 } } }),
    );
    expect(text).toContain('It is attached to this PDF as v.csv');
    expect(text).not.toContain('1/0/1');
    execFileSync('pdfdetach', ['-savefile', 'v.csv', '-o', scratch('v.csv'), scratch('annex.pdf')]);
    expect(readFileSync(scratch('v.csv'), 'utf8')).toBe('The content of v.csv, čšž');
  });

  it('lists municipalities in Slovenian order, and a change', async () => {
    const municipalities = ['Žiri', 'Črna', 'Zreče', 'Dobje', 'Cerkno'].map((name) => {
      return { id: name, name, areaKm2: 2, totalAreaKm2: 8, population: 300, totalPopulation: 600 };
    });
    const earlier = { decisionNumber: '1/2020', areaKm2: 30.09, population: 1533 };
    const change = { earlier, lost: { areaKm2: 3, population: 40 }, gained: { areaKm2: 1, population: 7 }, map };
    const evaluation = { ...usual, area: { ...usual.area, population: 1500, municipalities } };
    const text = await textOf(annexOf(evaluation, { change, territoryPopulation: 6000 }));
    expect(text).toMatch(
      /Cerkno 2.00 25.0 300 50.0 Črna .* Dobje .* Zreče .* Žiri .* In no municipality 18.09 Total 28.09 1,500/,
    );
    expect(text).toMatch(
      /no\. 1\/2020.*Earlier area 30.09 1,533 Lost 3.00 40 Gained 1.00 7 Area in this annex 28.09 1,500/,
    );
    expect(text).toContain('Share of all who live within the terrain 25.00 % of 6,000');
    expect(text).not.toContain('from other data');
    const recounted = { ...change, earlier: { ...earlier, population: 1400 } };
    expect(await textOf(annexOf(evaluation, { change: recounted }))).toMatch(/30.09 1,400.*this annex it is 1,533/);
  });

  it('gives Article 3 and the unverified figures for medium wave', async () => {
    const evaluation = evaluationOf({ wanted: mfStation({ period: 'night' }) });
    const text = await textOf(annexOf(evaluation, { map: await mapOf(evaluation) }));
    expect(text).toMatch(/Article 3\(2\): as the decision provides/);
    expect(text).toMatch(/Sky-wave formula 105.3 dB\(µV\/m\) GE75's.* no /);
    expect(text).toMatch(/Protection.*Distance.*Interfered/);
    expect(text).not.toContain('P.1546');
  });

  it.each([
    ['draft', 'DRAFT: this area has not', true],
    ['annulled', 'ANNULLED: this determination', true],
    ['legal', 'DRAFT|ANNULLED', false],
  ])('marks each page of a %s area, or none', async (status, mark, marked) => {
    const pages = (await textOf(annexOf(usual, { legal: { status } }))).split(/Page \d+ of \d+/).slice(0, -1);
    expect(pages.length).toBeGreaterThan(3);
    expect(pages.map((page) => new RegExp(mark).test(page))).toEqual(pages.map(() => marked));
  });

  it('lists settlements by municipality, and rounds no part to none or all', async () => {
    const [zirovnica, bled] = ['Žirovnica', 'Bled'].map((name) => ({ id: name, name }));
    const part = (areaKm2) => ({ areaKm2, totalAreaKm2: 4 });
    const covered = [
      { name: 'Otok' },
      { name: 'Selo', municipality: zirovnica, share: part(0.01) },
      { name: 'Selo', municipality: bled, share: part(3.99) },
      { name: 'Ribno', municipality: bled, share: part(4) },
    ];
    expect(await textOf(annexOf(usual, { settlements: { source: 'file', examined: 6035, covered } }))).toMatch(
      /4 of the 6,035.*Bled \(2\): Ribno \(100 %\), Selo \(>99 %\) Žirovnica \(1\): Selo \(<1 %\) In no municipality \(1\): Otok/,
    );
    const settlements = { source: 'built-in', examined: 79, covered: [{ name: 'Litija' }] };
    expect(await textOf(annexOf(usual, { settlements }))).toMatch(/Only the 79 towns built into Doseg.*Litija/);
  });

  it('counts the interferers that take nothing, and leaves them to the attachment', async () => {
    const summary = summarise(usual);
    const interferers = [...summary.interferers, { ...summary.interferers[0], id: 'harmless', lostKm2: 0 }];
    const text = await textOf(annexOf(usual, { summary: { ...summary, interferers } }));
    expect(text).toMatch(/taken into account: 2.*take nothing \(1\) are listed only in the attached file i.csv.*rival/);
    expect(text).not.toContain('harmless');
  });

  it('says of an adopted area that Doseg did not compute it, and gives no part of a calculation', async () => {
    const legal = { status: 'legal', adopted: true };
    const text = await textOf(annexOf(usual, { legal, map: await mapOf(usual, legal) }));
    expect(text).toMatch(/Doseg did not compute it.*28.09 km².*ADOPTED.*Coordinates of the adopted area/);
    expect(text).not.toMatch(/interfered|rival|minimum|Weak|P\.1546|is calculated|generalised contour/i);
  });

  it('says why nothing is covered', async () => {
    expect(await textOf(annexOf(evaluationOf({ verdictAt: disc(0) })))).toContain('its reception is interfered with');
  });
});
