import { setTimeout } from 'node:timers/promises';
import { POSTGRES, describeWith, startPostgres } from '@doseg/testing';
import { sql } from 'kysely';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { fm, startRegistry } from '../../contract/harness.fixture';
import { RegisterStore } from '../store';
import { PGBOUNCER, startPgBouncer } from './pgbouncer.fixture';
import { PASSWORD, atPort, operator } from './server.fixture';

describeWith([POSTGRES, PGBOUNCER], 'PgBouncer with its default settings', () => {
  let postgres;
  beforeAll(async () => void (postgres = await startPostgres({ password: PASSWORD })));
  afterAll(() => postgres?.stop());

  async function pooled(url, mode) {
    const pooler = await startPgBouncer(postgres, PASSWORD, mode);
    onTestFinished(pooler.stop);
    return { url: atPort(url, pooler.port), password: PASSWORD };
  }

  it.each(['session', 'transaction'])('serves two busy registries in %s mode', async (mode) => {
    const database = await pooled(await postgres.createDatabase(), mode);
    const [a, b] = await Promise.all([startRegistry({ database }), startRegistry({ database })]);
    onTestFinished(() => Promise.all([a.stop(), b.stop()]));
    await a.setBasis();
    const stations = Array.from({ length: 6 }, (_, i) => fm({ frequencyHz: 90e6 + i * 1e6 }));
    const reads = Array.from({ length: 60 }, (_, i) => [a, b][i % 2].statistics());
    await Promise.all([...reads, ...stations.map((station, i) => [a, b][i % 2].create(station))]);
    b.workQueue();
    await a.awaitCurrent();
    expect(await a.statistics()).toMatchObject({ stations: 6, current: 6 });
    expect([await a.service.ready(), await b.service.ready()]).toEqual([true, true]);
  });

  it('takes the largest import while another registry waits for the lock', async () => {
    const database = await pooled(await postgres.createDatabase(), 'transaction');
    const [a, b] = await Promise.all([startRegistry({ database }), startRegistry({ database })]);
    onTestFinished(() => Promise.all([a.stop(), b.stop()]));
    let imported;
    const importing = a.import(Array.from({ length: 20_000 }, () => fm())).finally(() => (imported = true));
    let others = 0;
    for (; !imported; others++) await b.create(fm()).then(() => setTimeout(200));
    expect((await importing).created).toBe(20_000);
    expect((await b.statistics()).stations).toBe(20_000 + others);
  });

  it.each([
    ['off', 'on'],
    ['local', 'on'],
    ['remote_apply', 'remote_apply'],
  ])('commits where synchronous_commit is %s with it %s', async (byDefault, expected) => {
    const url = await postgres.createDatabase();
    const client = await operator(url);
    await client.query(`alter database ${client.database} set synchronous_commit = ${byDefault}`);
    await client.end();
    const store = await RegisterStore.open({ database: await pooled(url, 'transaction') });
    onTestFinished(() => store.close());
    const setting = async (db) => (await sql`show synchronous_commit`.execute(db)).rows[0].synchronousCommit;
    expect(await store.write({ actor: 'ana', reason: '' }, ({ db }) => setting(db))).toBe(expected);
    expect(await store.read(setting), 'what the next user of the connection finds').toBe(byDefault);
  });
});
