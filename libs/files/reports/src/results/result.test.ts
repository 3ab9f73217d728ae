import { execFileSync } from 'node:child_process';
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { fmStation, mfStation } from '@doseg/act/fixtures';
import { WorkerPool } from '@doseg/concurrency';
import { sha256 } from '@doseg/file-io';
import { parseRegister } from '@doseg/station-files';
import { GDAL, describeWith, scratchFolder } from '@doseg/testing';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { SITE, differenceOf, disc, evaluationOf, groundOf } from '../evaluation.fixture';
import { FILE_NAMES, FORMATS } from './file-names';
import { resultFile, resultFiles, writeResult } from './result';

const scratch = scratchFolder();
const pool = new WorkerPool(2);
afterAll(() => pool.close());
const options = { datasets: groundOf(), pool };

const base = evaluationOf({
  wanted: fmStation({ id: '../x', name: '=1+1 <b>Čšž', decision: { number: '1/2020', holder: 'Radio Žiri' } }),
  dataset: { sources: [{ role: 'municipalities', name: 'občine.gpkg', sha256: 'b'.repeat(64) }] },
});
const municipalities = [{ id: '61', name: '=Žiri', areaKm2: 28.09, totalAreaKm2: 49 }];
const evaluation = { ...base, area: { ...base.area, municipalities } };
const everything = {
  ...options,
  formats: FORMATS,
  difference: differenceOf(evaluationOf({ verdictAt: disc(20, 40) }), evaluation),
};

describe('a result', () => {
  it('has the usual files unless more are asked for', async () => {
    expect(readdirSync(await writeResult(evaluationOf(), scratch('usual'), options))).toEqual([
      'coverage.geojson',
      'field.tif',
      'generalised.geojson',
      'limiter.tif',
      'map.png',
      'stations.json',
      'status.tif',
      'summary.json',
    ]);
  });

  it('has the same bytes on any number of threads', async () => {
    const single = new WorkerPool(1);
    const hashes = async (pool) =>
      (await resultFiles(evaluation, { ...everything, pool })).map(({ name, bytes }) => [name, sha256(bytes)]);
    const expected = await hashes(single).finally(() => single.close());
    expect(expected.map(([name]) => name).sort()).toEqual(FILE_NAMES);
    expect(await hashes(pool)).toEqual(expected);
  });

  it.each([
    fmStation({
      id: '=1+1',
      name: '<b>',
      erpKw: 1.234,
      attenuationDb: [0, 0.5, 1, 0.25],
      effectiveHeightsM: [-20, 300, 5, 1],
      minFieldDbuvm: 54,
      decision: { number: '7/2026', validFrom: '2026-01-02' },
    }),
    mfStation({
      period: 'night',
      night: { emrpKw: 0.1 + 0.2, attenuationDb: [0, 3, 6, 3] },
      mastHeightM: 80,
      syncGroup: 'a',
    }),
  ])('has a register that reads back as the same $band stations', async (wanted) => {
    const computed = evaluationOf({ wanted });
    const { entries } = await parseRegister(await resultFile(computed, 'stations.json', options), 'stations.json');
    expect(entries.map(({ station }) => station)).toEqual([wanted, ...computed.scenario.interferers]);
  });

  it('has no feature when nothing is covered', async () => {
    const files = await resultFiles(evaluationOf({ verdictAt: () => 1 }), { ...options, formats: FORMATS });
    const { bytes } = files.find(({ name }) => name === 'coverage.geojson');
    expect(JSON.parse(Buffer.from(bytes)).features).toEqual([]);
  });

  it('does without the field of a stored evaluation', async () => {
    const stored = { ...evaluation, judgement: { ...evaluation.judgement, wantedDbuvm: new Float32Array() } };
    expect((await resultFiles(stored, options)).map(({ name }) => name)).not.toContain('field.tif');
    await expect(resultFile(stored, 'field.tif', options)).rejects.toThrow('the field is not stored');
  });

  it('gives an adopted area no limiters, and says in its layers that it is adopted', async () => {
    const files = await resultFiles(evaluation, { ...options, legal: { status: 'legal', adopted: true } });
    const json = (name) => JSON.parse(Buffer.from(files.find((file) => file.name === name).bytes));
    expect(files.map(({ name }) => name)).not.toContain('limiter.tif');
    for (const name of ['coverage.geojson', 'generalised.geojson']) {
      expect(json(name).features[0].properties).toMatchObject({ adopted: true, contour: 'adopted' });
    }
  });

  it('writes nothing once cancelled', async () => {
    const signal = AbortSignal.abort();
    await expect(writeResult(evaluation, scratch('cancelled'), { ...options, signal })).rejects.toThrow();
    expect(readdirSync(scratch())).not.toContain('cancelled');
  });
});

describeWith([GDAL], 'a result in a GIS', () => {
  let folder;
  beforeAll(async () => {
    folder = await writeResult(evaluation, scratch('gis', 'out'), everything);
  });
  const run = (program, ...args) => execFileSync(program, args, { cwd: folder, encoding: 'utf8' });

  it('stays in the output folder, and its names stay text', () => {
    expect(readdirSync(scratch('gis'))).toEqual(['out']);
    expect(readFileSync(`${folder}/municipalities.csv`, 'utf8')).toContain("61,'=Žiri,28.09,49,,");
  });

  it.each([
    ['status.tif', 0, '3'],
    ['status.tif', 4000, '2'],
    ['field.tif', 0, '71.5'],
    ['limiter.tif', 4000, '1'],
  ])('has in %s, %i m east of the middle, the value %s', (file, eastM, value) => {
    const place = [SITE.eastingM + eastM, SITE.northingM].map(String);
    expect(run('gdallocationinfo', '-valonly', '-geoloc', file, ...place).trim()).toBe(value);
  });

  it.each([
    [undefined, /status .* = draft[^]*decision .* = 1\/2020\n.*holder .* = Radio Žiri/],
    [
      { status: 'legal', decisionNumber: '2/2026' },
      /status .* = legal[^]*decision .* = 2\/2026\n.*holder .* = Radio Žiri/,
    ],
  ])('says in the GeoPackage whose area it is, and whether it is the law', async (legal, expected) => {
    writeFileSync(scratch('area.gpkg'), await resultFile(evaluation, 'coverage.gpkg', { ...options, legal }));
    expect(run('ogrinfo', '-geom=NO', scratch('area.gpkg'), 'coverage')).toMatch(expected);
  });

  it.each(['coverage.geojson', 'generalised.geojson', 'difference.geojson', 'coverage.gpkg', 'coverage.kml'])(
    'opens %s with the name intact',
    (file) => expect(run('ogrinfo', '-al', '-geom=SUMMARY', file)).toMatch(/= =1\+1 <b>Čšž[^]*MULTIPOLYGON/),
  );
});
