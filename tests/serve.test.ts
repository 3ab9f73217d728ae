import { readFileSync, readdirSync } from 'node:fs';
import { writeDemoData } from '@doseg/demo';
import { sha256 } from '@doseg/file-io';
import { doseg, scratchFolder, startServing } from '@doseg/testing';
import { afterAll, describe, expect, it } from 'vitest';

const scratch = scratchFolder();
const demo = await writeDemoData(scratch('demo'), { scale: 0.05 });
const stationId = readFileSync(demo.fmRegister, 'utf8').split('\n')[1].split(',')[0];
const hashesIn = (folder) => readdirSync(folder).map((name) => [name, sha256(readFileSync(`${folder}/${name}`))]);

describe('four processes', async () => {
  const servings = {};
  const addresses = {};
  for (const name of ['terrain', 'propagation', 'interference', 'contour']) {
    const data = name === 'terrain' ? [...demo.dataArguments, '--data', scratch('data')] : [];
    servings[name] = await startServing([name, ...data, '--threads', '1'], addresses);
    addresses[`DOSEG_${name.toUpperCase()}_ADDRESS`] = servings[name].address;
  }
  afterAll(() => Promise.all(Object.values(servings).map((serving) => serving.stop('SIGKILL'))));
  const coverage = ['coverage', stationId, '--stations', demo.fmRegister];

  it('give the same bytes as one, each doing its own part', async () => {
    expect(await doseg([...coverage, ...demo.dataArguments, '--out', scratch('one')])).toMatchObject({ status: 0 });
    expect(await doseg([...coverage, '--out', scratch('four')], addresses)).toMatchObject({ status: 0 });
    expect(JSON.parse(readFileSync(scratch('four', stationId, 'summary.json'))).areaKm2).toBeGreaterThan(0);
    expect(hashesIn(scratch('four', stationId))).toEqual(hashesIn(scratch('one', stationId)));
    for (const [name, { httpUrl }] of Object.entries(servings)) {
      const metrics = await (await fetch(`${httpUrl}/metrics`)).text();
      expect(metrics).toMatch(new RegExp(`^doseg_grpc_calls_total{rpc="doseg.${name}.*code="OK"}`, 'm'));
    }
  });

  it('do not let data files go unused', async () => {
    const result = await doseg([...coverage, '--territory', demo.files.territory, '--out', scratch('no')], addresses);
    expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining('has its own data') });
  });

  it('log JSON, and end cleanly on SIGTERM', async () => {
    for (const serving of Object.values(servings)) {
      expect(await serving.stop()).toBe(0);
      expect(serving.log.map((line) => JSON.parse(line)).at(-1)).toMatchObject({ level: 'info', msg: 'Stopped' });
    }
  });
});

it.each([
  [['maps'], {}, 'There is no service "maps". They are: terrain, propagation,'],
  [['propagation'], {}, 'propagation needs terrain. Name it too, or set DOSEG_TERRAIN_ADDRESS.'],
  [['terrain', '--http-port', '0'], {}, '--terrain <file> is required'],
  [['terrain', '--port', '99999'], {}, '99999 is outside 0–65535'],
  [['terrain', '--host', '0.0.0.0'], {}, 'without authentication Doseg listens on loopback only'],
  [['terrain'], { DOSEG_LOG_LEVEL: 'loud' }, 'DOSEG_LOG_LEVEL: "loud" is not one of'],
])('refuses serve %j %j with status 2', async (args, env, message) => {
  expect(await doseg(['serve', ...args], env)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});
