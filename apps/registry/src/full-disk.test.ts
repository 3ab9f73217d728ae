import { randomBytes } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { connect } from '@doseg/grpc';
import { describeWith, scratchFolder, startServing } from '@doseg/testing';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { callsOver, eventually, fm } from './contract/harness.fixture';
import { SMALL_DISK, smallDisk } from './small-disk.fixture';

const FULL = { code: 'unavailable', message: expect.stringMatching(/register: no space is left on its disk.* 18 MiB/) };

describeWith([SMALL_DISK], 'the embedded database on a disk that fills up', () => {
  const scratch = scratchFolder();
  const acknowledged = [];
  let disk, serving, connection, api;

  async function start() {
    serving = await startServing(['--data', disk.path], {}, { app: 'registry' });
    connection?.close();
    api = callsOver((connection = connect(serving.address)));
  }
  beforeAll(async () => {
    disk = await smallDisk(scratch('disk'), 200);
    await start();
  });
  afterAll(async () => {
    connection?.close();
    await serving?.stop('SIGKILL');
    await disk?.remove();
  });

  async function add(count = 1) {
    const stations = Array.from({ length: count }, () => fm({ name: randomBytes(90).toString('hex') }));
    await api.import(stations);
    acknowledged.push(...stations.map(({ id }) => id));
  }
  const readiness = (status) =>
    eventually(async () => expect((await fetch(`${serving.httpUrl}/readyz`)).status).toBe(status));
  const stored = async () => (await api.statistics()).stations;

  it('refuses writes with the cause, still reads, and goes on when there is room', async () => {
    await add();
    disk.leaveFree(1);
    await expect(add()).rejects.toMatchObject(FULL);
    expect(await api.ids()).toEqual(acknowledged);
    await readiness(503);
    expect(serving.log.join('\n')).toContain('no space is left');

    disk.leaveFree(18);
    await add();
    await readiness(200);
  });

  it('survives a write that takes the last room, and has all that was acknowledged', async () => {
    const openFiles = () => readdirSync(`/proc/${serving.pid}/fd`).length;
    const openBefore = openFiles();
    // The tables fit, but the write-ahead log needs another file.
    disk.leaveFree(15);
    await expect(add(4000)).rejects.toMatchObject(FULL);
    await eventually(() => expect(serving.log.join('\n')).toContain('The embedded database has stopped'));
    await readiness(503);
    expect(openFiles()).toBeLessThan(openBefore);

    disk.leaveFree(60);
    await readiness(200);
    await add();
    expect(await stored()).toBe(acknowledged.length);
  });

  it('stops on SIGTERM with the disk full, says why it cannot start, and starts when there is room', async () => {
    disk.leaveFree(0);
    expect(await serving.stop()).toBe(0);
    disk.leaveFree(0);
    await expect(start()).rejects.toThrow(/no space is left|disk is full/);
    disk.leaveFree(60);
    await start();
    expect(await stored()).toBe(acknowledged.length);
  });

  it('says how much room a new register needs', async () => {
    const tiny = await smallDisk(scratch('tiny'), 12);
    onTestFinished(tiny.remove);
    await expect(startServing(['--data', tiny.path], {}, { app: 'registry' })).rejects.toThrow('42 MiB are free');
    expect(readdirSync(`${tiny.path}/register`)).toEqual(['lock']);
  });
});
