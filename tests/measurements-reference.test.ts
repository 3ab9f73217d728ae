import { readFileSync, writeFileSync } from 'node:fs';
import { DEFAULT_METHOD } from '@doseg/act';
import { compareMeasurements, explain, scenarioOf } from '@doseg/evaluation';
import { parseDriveTest, readRegister } from '@doseg/station-files';
import { SHARED, describeWith, doseg, scratchFolder, sharedCsv } from '@doseg/testing';
import { expect, it } from 'vitest';
import { withCalculators } from '../apps/cli/src/local-services';
import { FM_REGISTER, GROUND, GROUND_ARGUMENTS, slovenia } from './reference-data.fixture';

const scratch = scratchFolder();
const threeDbLow = (rows) =>
  `station,easting,northing,field_dbuvm\n${rows.map((row) => `${row.station},${row.easting},${row.northing},${row.wanted_dbuvm - 3}\n`).join('')}`;

describeWith([SHARED], 'measurements, on the real terrain', () => {
  it("finds the separate program's points, taken 3 dB low, 3.00 dB off", async () => {
    const rows = sharedCsv('slovenia/expected/fm-points.csv');
    writeFileSync(scratch('drive.csv'), threeDbLow(rows));
    const inputs = ['--stations', FM_REGISTER, ...GROUND_ARGUMENTS, '--out', scratch('out'), '--json'];
    const { stdout, stderr, status } = await doseg([
      'measurements',
      'si-nanos-103100',
      scratch('drive.csv'),
      ...inputs,
    ]);
    expect(status, stderr).toBe(0);
    const { count, meanErrorDb, standardDeviationDb, points } = JSON.parse(stdout);
    const cells = new Set(
      rows.filter(({ station }) => station === 'si-nanos-103100').map((row) => `${row.easting} ${row.northing}`),
    );
    expect(points.map(({ eastingM, northingM }) => `${eastingM} ${northingM}`)).toEqual([...cells]);
    expect([count, meanErrorDb.toFixed(2), standardDeviationDb.toFixed(2)]).toEqual([cells.size, '3.00', '0.00']);
    expect(points.filter(({ errorDb }) => Math.abs(errorDb - 3) > 0.01)).toEqual([]);
    expect(readFileSync(scratch('out', 'points.csv'), 'utf8').trim().split('\n')).toHaveLength(count + 1);
    for (const name of ['map.png', 'plot.png'])
      expect(readFileSync(scratch('out', name), 'latin1')).toMatch(/^\x89PNG/);
  });

  it('does so for the other stations and on medium wave, and reports the loss in sight of Vogel', async () => {
    const registers = await Promise.all([FM_REGISTER, slovenia('stations/mf.csv')].map((path) => readRegister(path)));
    const stations = registers.flatMap(({ entries }) => entries.map(({ station }) => station));
    const overLand = sharedCsv('slovenia/expected/mf-points.csv').filter((row) => row.any_sea === '0');
    const rows = [...sharedCsv('slovenia/expected/fm-points.csv'), ...overLand];
    await withCalculators({ ...GROUND, threads: 1 }, async (calculators) => {
      const { id: datasetId } = await calculators.datasets.current();
      const alone = (station) => scenarioOf(station, [], datasetId, DEFAULT_METHOD);
      for (const id of new Set(rows.map(({ station }) => station))) {
        const station = stations.find((each) => each.id === id);
        const { samples } = await parseDriveTest(Buffer.from(threeDbLow(rows)), 'drive.csv', { station });
        const { summary } = await compareMeasurements(calculators, alone(station), samples);
        expect(summary.meanErrorDb, id).toBeCloseTo(3, station.band === 'fm' ? 2 : 1);
      }

      // A made-up station at the top of the cable car, seen from Bohinjska Bistrica.
      const site = { latitude: 46.2634, longitude: 13.8406, siteAltitudeM: undefined, antennaHeightM: 30 };
      const vogel = alone({ ...stations.find(({ id }) => id === 'si-krvavec-98900'), ...site });
      const seen = await explain(calculators, vogel, { latitude: 46.2737, longitude: 13.9535 });
      expect(seen).toMatchObject({
        lineOfSight: true,
        lossInLineOfSight: true,
        clearanceLossDb: expect.closeTo(16, 0),
      });
      expect(seen.warnings[0].code).toBe('loss-in-line-of-sight');
      const behindTheRidge = await explain(calculators, vogel, { latitude: 46.183, longitude: 13.733 });
      expect(behindTheRidge).toMatchObject({ lineOfSight: false, lossInLineOfSight: false });
      expect(behindTheRidge.clearanceLossDb).toBeGreaterThan(3);
    });
  });
});
