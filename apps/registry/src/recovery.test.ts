import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { readEvaluation } from '@doseg/evaluation';
import { EVENTS, JOBS } from '@doseg/events';
import { Event } from '@doseg/proto/events/v1/events';
import { ReceptionServiceService } from '@doseg/proto/registry/v1/reception';
import { NATS, POSTGRES, describeWith, postgresProgram, scratchFolder, startNats, startPostgres } from '@doseg/testing';
import { afterAll, beforeAll, beforeEach, expect, it, onTestFinished } from 'vitest';
import { eventually, fm, foreign, startRegistry } from './contract/harness.fixture';
import { centreOf } from './contract/results.fixture';

describeWith([POSTGRES, NATS], 'the registry among failures', () => {
  const scratch = scratchFolder();
  let postgres, nats, url;
  beforeAll(async () => void ([postgres, nats] = await Promise.all([startPostgres(), startNats()])));
  afterAll(() => Promise.all([postgres?.stop(), nats?.stop()]));
  beforeEach(async () => void ([url] = await Promise.all([postgres.createDatabase(), nats.restartEmpty()])));

  async function replica(databaseUrl = url) {
    const api = await startRegistry({ database: { url: databaseUrl }, nats: { url: nats.url } });
    onTestFinished(() => api.stop());
    return api;
  }

  /** The bus has each of the register's events. */
  const busIsComplete = (api) =>
    eventually(async () => {
      const { eventCursor } = await api.statistics();
      const cursors = (await api.bus.latest(EVENTS, 1000)).map(({ data }) => Event.decode(data).cursor);
      expect(new Set(cursors).size).toBe(eventCursor);
    });

  it('starts before PostgreSQL and NATS, and takes writes while only NATS is away', async () => {
    await Promise.all([postgres.kill(), nats.kill()]);
    const api = await replica();
    const station = fm();
    api.workQueue();
    expect(await api.service.ready()).toBe(false);
    await expect(api.create(station)).rejects.toMatchObject({ code: 'unavailable' });

    await postgres.restart();
    await api.setBasis();
    await api.create(station);
    expect([await api.service.ready(), (await api.statistics()).unpublishedEvents]).toEqual([true, 2]);
    await nats.restart();
    await api.awaitCurrent();
    await busIsComplete(api);
  });

  it('has replicas agree: one writer wins, each hears of the other, and each event is published once', async () => {
    const [a, b] = await Promise.all([replica(), replica()]);
    const station = fm();
    const watch = b.events.watchEvents({ stationId: station.id })[Symbol.asyncIterator]();
    await watch.next();
    const { etag } = (await a.create(station)).record;
    expect((await watch.next()).value.event.stationId).toBe(station.id);

    const results = await Promise.allSettled(
      [a, b].map((api, i) => api.update({ ...station, erpKw: i + 1 }, { etag })),
    );
    expect(results.map(({ reason }) => reason?.code ?? 'won').sort()).toEqual(['conflict', 'won']);
    await busIsComplete(a);
    expect(await a.bus.latest(EVENTS, 10)).toHaveLength(2);

    await watch.next();
    b.service.drain();
    await expect(watch.next()).rejects.toMatchObject({ code: 'unavailable' });
  });

  it('has a replica answer about a place by what the other has just written', async () => {
    const [a, b] = await Promise.all([replica(), replica()]);
    const station = fm();
    const reception = b.connection.client(ReceptionServiceService);
    const received = async () => (await reception.getReception({ place: centreOf(7) })).stations;
    await a.setBasis();
    await a.create(station);
    await a.settle();
    expect(await received()).toMatchObject([{ evaluated: true, determined: false }]);
    await a.determine(station);
    await a.create(foreign());
    await a.settle();
    expect(await received()).toMatchObject([{ evaluated: false, determined: true }]);
    await a.annul(station);
    expect(await received()).toEqual([]);
  });

  it('loses no acknowledged change and applies none twice while PostgreSQL and NATS are killed', async () => {
    const [a, b] = await Promise.all([replica(), replica()]);
    const [station, other] = [fm(), foreign()];
    await a.setBasis();
    await a.import([station, other]);
    for (const api of [a, b]) api.workQueue();

    let writes = 0;
    let disturbed = false;
    async function write() {
      for (; !disturbed; writes++) {
        // Applied a second time, a write would answer "unchanged".
        const change = [{ ...other, name: `Write ${writes}`, erpKw: 1 + (writes % 5) }];
        const result = await eventually(() => [a, b][writes % 2].import(change, { idempotencyKey: `write-${writes}` }));
        expect(result.updated).toBe(1);
      }
    }
    async function disturb() {
      for (const strike of [postgres.restart, nats.restart, nats.restartEmpty, postgres.restart]) {
        const before = writes;
        await eventually(() => expect(writes).toBeGreaterThan(before + 1));
        await strike();
      }
    }
    await Promise.all([write(), disturb().finally(() => (disturbed = true))]);

    await eventually(() => a.awaitCurrent());
    expect((await eventually(() => b.status(other))).record.revision).toBe(1 + writes);
    expect(await a.status(station)).toMatchObject({
      current: true,
      evaluation: { areaKm2: (9 - ((writes - 1) % 5)) / 100 },
    });
    await busIsComplete(a);
  });

  it('carries on from a dump, with a bus that has lost the events and the jobs', async () => {
    const original = await replica();
    const station = fm();
    const reference = { $case: 'determinedStationId', value: station.id };
    await original.setBasis();
    await original.create(station);
    await original.settle();
    await original.determine(station);
    const determined = await readEvaluation(original.registry, reference);
    await original.create(foreign());
    await eventually(async () => expect(await original.bus.backlog(JOBS)).toBeGreaterThan(0));
    await busIsComplete(original);
    await original.stop();

    const run = (name, args) => promisify(execFile)(postgresProgram(name), args);
    const restoredUrl = await postgres.createDatabase();
    await run('pg_dump', ['--format=custom', '--file', scratch('dump'), url]);
    await run('pg_restore', ['--exit-on-error', '--dbname', restoredUrl, scratch('dump')]);
    await nats.restartEmpty();

    const restored = await replica(restoredUrl);
    restored.workQueue();
    await restored.awaitCurrent();
    expect((await restored.status(station)).difference.lost.areaKm2).toBe(0.03);
    expect(await readEvaluation(restored.registry, reference)).toEqual(determined);
    await busIsComplete(restored);
  });
});
