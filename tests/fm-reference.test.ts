import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { DEFAULT_METHOD } from '@doseg/act';
import { explain, scenarioOf } from '@doseg/evaluation';
import { toPosition } from '@doseg/grid';
import { readRegister } from '@doseg/station-files';
import { GDAL, SHARED, describeWith, doseg, scratchFolder, sharedCsv } from '@doseg/testing';
import { beforeAll, expect, it } from 'vitest';
import { withCalculators } from '../apps/cli/src/local-services';
import {
  FM_REGISTER,
  GROUND,
  GROUND_ARGUMENTS,
  TERRITORY_ARGUMENTS,
  slovenia,
  valuesAt,
} from './reference-data.fixture';

const IDS = ['si-krvavec-98900', 'si-nanos-103100', 'si-pohorje-88500', 'si-koper-90000', 'si-tolmin-91200'];
const expectedFor = (id) => sharedCsv('slovenia/expected/fm-points.csv').filter(({ station }) => station === id);
const scratch = scratchFolder();
const summaryOf = (...folder) => JSON.parse(readFileSync(scratch(...folder, 'summary.json'), 'utf8'));

describeWith([SHARED], 'explain, on the real terrain', () => {
  it.each(IDS)('agrees with the separate program within 0.01 dB at 600 places of %s', async (id) => {
    const register = (await readRegister(FM_REGISTER)).entries.map(({ station }) => station);
    const rows = expectedFor(id);
    expect(rows).toHaveLength(600);
    await withCalculators({ ...GROUND, threads: 1 }, async (calculators) => {
      const dataset = await calculators.datasets.current();
      const scenario = scenarioOf(
        register.find((station) => station.id === id),
        register,
        dataset.id,
        DEFAULT_METHOD,
      );
      for (const row of rows) {
        const found = await explain(
          calculators,
          scenario,
          toPosition({ eastingM: +row.easting, northingM: +row.northing }),
        );
        const errors = [
          found.wantedDbuvm - row.wanted_dbuvm,
          found.interferers[0].nuisanceDbuvm - row.nuisance_dbuvm,
          found.marginDb - row.margin_db,
          found.wanted.h1M - row.h1_m,
          found.wanted.clearanceAngleDeg - row.tca_deg,
          found.wanted.seaKm - row.sea_km,
        ];
        expect(Math.max(...errors.map(Math.abs)), `${JSON.stringify(row)}: ${errors}`).toBeLessThan(0.01);
        expect(found.interferers[0].id).toBe(row.strongest_interferer);
      }
    });
  });
});

describeWith([SHARED, GDAL], 'coverage, on the real terrain', () => {
  beforeAll(async () => {
    const data = [...GROUND_ARGUMENTS, ...TERRITORY_ARGUMENTS];
    const { status, stderr } = await doseg([
      'coverage',
      ...IDS,
      '--stations',
      FM_REGISTER,
      ...data,
      '--out',
      scratch('all'),
    ]);
    expect(status, stderr).toBe(0);
  });

  it.each(IDS)("has the separate program's verdicts and fields in the rasters of %s", (id) => {
    const rows = expectedFor(id);
    const verdicts = valuesAt(scratch('all', id, 'status.tif'), rows);
    const fields = valuesAt(scratch('all', id, 'field.tif'), rows);
    const { minimumDbuvm } = summaryOf('all', id);
    rows.forEach((row, i) => {
      const weak = row.wanted_dbuvm < minimumDbuvm;
      expect(verdicts[i] ?? 1, JSON.stringify(row)).toBe(weak ? 1 : row.margin_db > 0 ? 3 : 2);
      if (!weak) expect(Math.abs(fields[i] - row.wanted_dbuvm), JSON.stringify(row)).toBeLessThan(0.1);
    });
  });

  it.each(IDS)('has a valid contour for %s that GDAL burns back to exactly the covered cells', (id) => {
    const file = (name) => scratch('all', id, name);
    const gdal = (program, ...args) => execFileSync(program, args, { encoding: 'utf8' });
    const { areaKm2 } = summaryOf('all', id);
    gdal('gdal_translate', '-q', '-of', 'ENVI', file('status.tif'), scratch('status.bin'));
    gdal('gdal_translate', '-q', '-of', 'ENVI', '-scale', '0', '3', '0', '0', file('status.tif'), scratch('burnt.bin'));
    gdal(
      'ogr2ogr',
      '-f',
      'GPKG',
      '-t_srs',
      'EPSG:3794',
      '-nln',
      'area',
      scratch(`${id}.gpkg`),
      file('coverage.geojson'),
    );
    gdal('gdal_rasterize', '-q', '-burn', '1', scratch(`${id}.gpkg`), scratch('burnt.bin'));
    const covered = readFileSync(scratch('status.bin')).map((verdict) => verdict === 3);
    expect(readFileSync(scratch('burnt.bin')).equals(covered)).toBe(true);
    expect(covered.reduce((sum, cell) => sum + cell, 0) / 100).toBe(areaKm2);
    const validity = gdal(
      'ogrinfo',
      '-q',
      '-dialect',
      'sqlite',
      '-sql',
      'select ST_IsValid(geometry) as valid from coverage',
      file('coverage.geojson'),
    );
    expect(validity.match(/valid \(Integer\) = \S+/g) ?? []).toEqual(areaKm2 > 0 ? ['valid (Integer) = 1'] : []);
  });

  it("shares Krvavec's interfered area out among its interferers", () => {
    const { areaKm2, reachedKm2, interferers } = summaryOf('all', IDS[0]);
    expect([areaKm2, reachedKm2].map((km2) => Number(km2.toPrecision(2)))).toEqual([8700, 11_000]);
    expect(interferers).toHaveLength(52);
    expect(interferers.reduce((sum, { lostKm2 }) => sum + lostKm2, areaKm2)).toBeCloseTo(reachedKm2, 6);
  });

  it('names the stations without terrain when the model ends at the border', async () => {
    const data = ['--terrain', slovenia('terrain/slovenia-100m.tif')];
    const { status, stderr } = await doseg([
      'coverage',
      IDS[0],
      '--stations',
      FM_REGISTER,
      ...data,
      '--out',
      scratch('home'),
    ]);
    expect(status, stderr).toBe(0);
    const { subjects } = summaryOf('home', IDS[0]).warnings.find(({ code }) => code === 'missing-terrain');
    expect(subjects).toEqual(
      expect.arrayContaining(['it-test-site-9-98950', 'hr-sljeme-98500', 'at-graz-schockl-99100']),
    );
    expect(stderr).toContain('hr-sljeme-98500');
    expect(summaryOf('all', IDS[0]).warnings.map(({ code }) => code)).not.toContain('missing-terrain');
  });
});
