import { writeFile } from 'node:fs/promises';
import { fmStation } from '@doseg/act/fixtures';
import { stationToMessage } from '@doseg/api';
import { MediumWaveServiceService } from '@doseg/proto/propagation/v1/medium_wave';
import { Period } from '@doseg/proto/type/v1/station';
import { doseg, scratchFolder } from '@doseg/testing';
import { beforeAll, expect, it } from 'vitest';
import { withCalculators } from '../apps/cli/src/local-services';
import { stationAt, writeRaster } from './medium-wave.fixture';

const path = scratchFolder();
beforeAll(() => writeRaster(path('terrain.tif'), () => 300));

it('refuses a request that is outside its limits, and stops one that is cancelled', () =>
  withCalculators({ terrain: [path('terrain.tif')], threads: 1 }, async ({ connections, datasets }) => {
    const service = connections.propagation.client(MediumWaveServiceService);
    const sourceOf = (station, changes = {}) => ({
      station: stationToMessage(station),
      period: 0,
      groundWave: true,
      skyWave: false,
      offsetDb: 0,
      ...changes,
    });
    const blockAt = (column, offsets = []) => ({
      block: { column, row: 0 },
      offsets: Buffer.from(Uint16Array.from(offsets).buffer),
    });
    const station = stationAt(10, 10, { night: { emrpKw: 0, attenuationDb: [] } });
    const good = {
      datasetId: (await datasets.current()).id,
      sources: [sourceOf(station)],
      blocks: [blockAt(0)],
      exact: false,
    };
    expect((await service.sumWaves(good)).levelsDbuvm).toHaveLength(4 * 128 * 128);

    for (const [changes, message] of [
      [{ sources: [] }, 'sources is empty'],
      [{ sources: [sourceOf(fmStation())] }, 'not a medium-wave station'],
      [{ sources: [sourceOf({ ...station, frequencyHz: 198_000 })] }, '198 is outside 526.5–1606.5 kHz'],
      [{ sources: [sourceOf({ ...station, latitude: -30 })] }, 'more than 6000 km'],
      [{ sources: [sourceOf(station, { period: Period.NIGHT })] }, 'silent by night'],
      [{ sources: [sourceOf(station, { groundWave: false })] }, 'one of ground_wave and sky_wave'],
      [{ sources: [sourceOf(station, { offsetDb: NaN })] }, 'offset_db'],
      [{ blocks: [] }, 'blocks is empty'],
      [{ blocks: [blockAt(-1)] }, 'outside the grid'],
      [{ blocks: [blockAt(0), blockAt(4)] }, 'within a square'],
      [{ blocks: [blockAt(0), blockAt(0)] }, 'must differ'],
      [{ blocks: [blockAt(0, [5, 5])] }, 'must rise'],
    ]) {
      await expect(service.sumWaves({ ...good, ...changes })).rejects.toMatchObject({
        code: 'invalid-input',
        message: expect.stringContaining(message),
      });
    }

    // Left alone, this would hold the only thread for many minutes.
    const long = {
      ...good,
      sources: Array(5000).fill(sourceOf(station)),
      blocks: [0, 1, 2, 3].map((column) => blockAt(column)),
      exact: true,
    };
    await expect(service.sumWaves(long, { signal: AbortSignal.timeout(300) })).rejects.toMatchObject({
      code: 'deadline',
    });
    expect((await service.sumWaves(good)).crossesAssumedLand).toBe(true);
  }));

it('explains a place in words, from one register of both bands', async () => {
  const register = [
    'id,frequency_khz,frequency_mhz,latitude,longitude,emrp_kw,erp_kw,antenna_height_m',
    'wanted,918,,46.1,14.9,1,,',
    'other,918,,46.15,15.3,0.01,,',
    'fm,,91.8,46.1,14.95,,1,30',
  ];
  await writeFile(path('both.csv'), register.join('\n'));
  const inputs = ['--stations', path('both.csv'), '--terrain', path('terrain.tif')];
  const { status, stdout, stderr } = await doseg(['explain', 'wanted', '--at', '46.1,14.95', ...inputs]);
  expect(stderr).toContain('land is assumed to be 3 mS/m');
  expect(status).toBe(0);
  expect(stdout).toMatch(
    /^COVERED[^]*land, assumed[^]*sum from the transmitter[^]*sum from the receiver[^]*other +co-channel/m,
  );
  expect(stdout).not.toMatch(/^ +fm /m);
});
