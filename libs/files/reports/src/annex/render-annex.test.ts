import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { DEFAULT_METHOD } from '@doseg/act';
import { fmStation, mfStation } from '@doseg/act/fixtures';
import { summarise } from '@doseg/evaluation';
import { describeWith, program, scratchFolder } from '@doseg/testing';
import { expect, it } from 'vitest';
import { disc, evaluationOf, groundOf } from '../evaluation.fixture';
import { drawMap } from '../map/draw-map';
import { planMap } from '../map/sheet';
import { renderAnnex } from './render-annex';
import { SLOVENIAN_SOURCES } from './sections/method-words';

const scratch = scratchFolder();
const usual = evaluationOf();
const mapPng = drawMap(await planMap(usual, summarise(usual), groundOf(), { language: 'en' }));
const attachment = (name) => ({ name, bytes: Buffer.from(`The content of ${name}, čšž`) });

const annexOf = (evaluation, changes = {}) => ({
  language: 'en',
  summary: summarise(evaluation),
  interferers: evaluation.scenario.interferers,
  generalised: evaluation.area.generalised.polygons,
  mapPng,
  attachments: { vertices: attachment('v.csv'), stations: attachment('s.json'), summary: attachment('m.json') },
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
    const details = { language: 'sl', decisionNumber: '38112-7/2026', legalBasis: '64. člen ZEKom-2' };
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
    const annex = annexOf(usual, { generalised: [[ring]] });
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
    const change = { lost: { areaKm2: 3, population: 40 }, gained: { areaKm2: 1, population: 7 }, mapPng };
    const evaluation = { ...usual, area: { ...usual.area, population: 1500, municipalities } };
    const text = await textOf(annexOf(evaluation, { change, earlierDecisionNumber: '1/2020' }));
    expect(text).toMatch(
      /Cerkno 2.00 25.0 300 50.0 Črna .* Dobje .* Zreče .* Žiri .* In no municipality 18.09 Total 28.09 1,500/,
    );
    expect(text).toMatch(/no\. 1\/2020.*Earlier area 30.09 Lost 3.00 40 Gained 1.00 7 Area in this annex 28.09 1,500/);
  });

  it('gives Article 3 and the unverified figures for medium wave', async () => {
    const text = await textOf(annexOf(evaluationOf({ wanted: mfStation({ period: 'night' }) })));
    expect(text).toMatch(/Article 3\(2\): as the decision provides/);
    expect(text).toMatch(/Sky-wave formula 105.3 dB\(µV\/m\) GE75's.* no /);
    expect(text).toMatch(/Protection.*Distance.*Interfered/);
    expect(text).not.toContain('P.1546');
  });

  it('says why nothing is covered', async () => {
    expect(await textOf(annexOf(evaluationOf({ verdictAt: disc(0) })))).toContain('its reception is interfered with');
  });
});
