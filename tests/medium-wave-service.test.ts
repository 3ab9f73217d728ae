import { writeFile } from 'node:fs/promises';
import { isDeepStrictEqual } from 'node:util';
import { DEFAULT_METHOD } from '@doseg/act';
import { fmStation } from '@doseg/act/fixtures';
import { WaveClient, stationToMessage } from '@doseg/api';
import { collect } from '@doseg/concurrency';
import { Fault } from '@doseg/fault';
import { tilesOver } from '@doseg/grid';
import { wantedSource } from '@doseg/interference';
import { MediumWaveServiceService } from '@doseg/proto/propagation/v1/medium_wave';
import { GroundServiceService } from '@doseg/proto/terrain/v1/ground';
import { Period } from '@doseg/proto/type/v1/station';
import { doseg, scratchFolder } from '@doseg/testing';
import { beforeAll, expect, it } from 'vitest';
import { withCalculators } from '../apps/cli/src/local-services';
import { GroundStore } from '../apps/propagation/src/mf/ground-store';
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

it('describes as of one ground only tiles that are, on the packaged coastline', () =>
  withCalculators({ terrain: [path('terrain.tif')], threads: 1 }, async ({ connections, datasets }) => {
    const ground = connections.terrain.client(GroundServiceService);
    // From the Alps to the middle of the Adriatic.
    const request = {
      datasetId: (await datasets.current()).id,
      tiles: tilesOver({ column: -7, row: -1, columns: 9, rows: 12 }, 1),
    };
    const streamed = (await collect(ground.streamGround(request))).map(({ sea }) => sea.values);
    const described = (await ground.describeGround(request)).tiles.map(({ mixed, sea }) =>
      mixed ? 'mixed' : Number(sea),
    );
    expect(new Set(described)).toEqual(new Set(['mixed', 0, 1]));
    expect(described).toEqual(streamed.map(({ value }, i) => (described[i] === 'mixed' ? 'mixed' : value)));
  }));

it('bounds a distant wave from above, and reads the same ground from a terrain service of release 0.1.0', () =>
  withCalculators({ terrain: [path('terrain.tif')], threads: 1 }, async ({ connections, datasets }) => {
    const { id } = await datasets.current();
    const waves = new WaveClient(connections.propagation.client(MediumWaveServiceService), id, DEFAULT_METHOD);
    const sources = [stationAt(-3000, 4000), stationAt(10, 10)].map((station) => wantedSource(station));
    const [far, near] = await waves.bounds(sources, { column: 0, row: 0, columns: 128, rows: 128 });
    const { greatestDbuvm } = await waves.sum(sources, [{ block: { column: 0, row: 0 } }]);
    expect(far.levelDbuvm).toSatisfy((levelDbuvm) => levelDbuvm > greatestDbuvm[0] && levelDbuvm < Infinity);
    expect(near.levelDbuvm).toBe(Infinity);
    await expect(waves.bounds(sources, { column: -9, row: 0, columns: 9, rows: 9 })).rejects.toThrow(
      'no cell of the grid',
    );

    const ground = connections.terrain.client(GroundServiceService);
    const released = { ...ground, describeGround: () => Promise.reject(new Fault('unimplemented', 'No such method.')) };
    const tiles = tilesOver({ column: -5, row: 2, columns: 3, rows: 4 }, 1);
    const [now, then] = await Promise.all([ground, released].map((client) => new GroundStore(client).tiles(id, tiles)));
    expect(isDeepStrictEqual(then, now)).toBe(true);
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
