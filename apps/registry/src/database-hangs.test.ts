import { setTimeout } from 'node:timers/promises';
import { connect } from '@doseg/grpc';
import { POSTGRES, describeWith, startPostgres, startServing } from '@doseg/testing';
import { sql } from 'kysely';
import { afterAll, beforeAll, it, vi } from 'vitest';
import { callsOver, fm, startRegistry } from './contract/harness.fixture';
import { PGBOUNCER, startPgBouncer } from './store/database/pgbouncer.fixture';
import { PASSWORD, atPort, keptLog, operator, startAddress } from './store/database/server.fixture';
import { RegisterStore } from './store/store';

// Each test sleeps through a real limit, so all of them run at once.
vi.setConfig({ maxConcurrency: 20 });

const AUTHOR = { actor: 'ana', reason: '' };
/** Longer than every limit that tells a hang from work. */
const LONG_SECONDS = 26;

const eventually = (check) => vi.waitFor(check, { timeout: 90_000, interval: 250 });

/** Counts seconds as the limits do, so that a loaded machine stretches both alike. */
function stopwatch({ onTestFinished }) {
  let seconds = 0;
  const timer = setInterval(() => seconds++, 1000);
  onTestFinished(() => clearInterval(timer));
  return () => seconds;
}

describeWith([POSTGRES, PGBOUNCER], 'the registry when something hangs', () => {
  let postgres, pooler;
  beforeAll(async () => {
    postgres = await startPostgres({ password: PASSWORD });
    pooler = await startPgBouncer(postgres, PASSWORD, 'transaction');
  });
  afterAll(() => Promise.all([pooler?.stop(), postgres?.stop()]));
  const ROUTES = { directly: () => postgres.port, 'through PgBouncer': () => pooler.port };

  async function replica({ onTestFinished }, url) {
    const { logger, text } = keptLog();
    const api = await startRegistry({ database: { url, password: PASSWORD }, logger });
    onTestFinished(() => api.stop());
    await api.statistics();
    return { ...api, log: text };
  }

  async function storeAt({ onTestFinished }, url) {
    const store = await RegisterStore.open({ database: { url, password: PASSWORD } });
    onTestFinished(() => store.close());
    return store;
  }

  async function addressOf({ onTestFinished }, port) {
    const address = await startAddress(port);
    onTestFinished(address.stop);
    return address;
  }

  async function lockedByOperator({ onTestFinished }, url) {
    const client = await operator(url);
    onTestFinished(() => client.end());
    await client.query('begin; select from register for update');
    return client;
  }

  it.concurrent('gives up a write whose server falls silent, and goes on at the healthy one', async (test) => {
    const { expect } = test;
    const address = await addressOf(test, postgres.port);
    const api = await replica(test, atPort(await postgres.createDatabase(), address.port));
    const [kept, interrupted] = [fm(), fm()];
    await api.create(kept);
    address.fallSilentAfter('insert into "revisions"');
    const write = () => api.create(interrupted, { idempotencyKey: 'once' });
    const failure = write().catch((error) => error);
    await eventually(() => expect(address.isSilent()).toBe(true));
    const seconds = stopwatch(test);
    address.leadToHealthy();

    expect(await failure).toMatchObject({ code: 'unavailable', message: expect.stringContaining('not answered') });
    await write();
    expect(seconds()).toBeLessThan(30);
    expect(await api.ids()).toEqual([kept.id, interrupted.id]);
    expect(await api.service.ready()).toBe(true);
    expect(api.log()).toContain('PostgreSQL has not answered');
  });

  it.concurrent('fails every waiting write and is not ready while the server stays silent', async (test) => {
    const { expect } = test;
    const address = await addressOf(test, postgres.port);
    const api = await replica(test, atPort(await postgres.createDatabase(), address.port));
    address.fallSilent();
    const seconds = stopwatch(test);
    const writes = Array.from({ length: 8 }, () => api.create(fm()).catch(({ code }) => code));
    expect(await api.service.ready()).toBe(false);
    expect(await Promise.all(writes)).toEqual(Array(8).fill('unavailable'));
    expect(seconds()).toBeLessThan(30);

    address.leadToHealthy();
    await eventually(() => api.create(fm()));
  });

  it.concurrent.for(Object.keys(ROUTES))('takes the lock from a stopped registry, %s', async (route, test) => {
    const { expect } = test;
    const direct = await postgres.createDatabase();
    const url = atPort(direct, ROUTES[route]());
    const healthy = await replica(test, url);
    const settings = { DOSEG_DATABASE_URL: url, DOSEG_DATABASE_PASSWORD: PASSWORD };
    const serving = await startServing([], settings, { app: 'registry' });
    const connection = connect(serving.address);
    test.onTestFinished(() => serving.stop('SIGKILL').then(() => connection.close()));
    const stopped = callsOver(connection);
    await stopped.statistics();

    // The write waits for the lock, and gets it only once its process has stopped.
    const client = await lockedByOperator(test, direct);
    const lost = stopped.create(fm()).catch(({ code }) => code);
    const backends = `select pg_stat_clear_snapshot();
      select wait_event_type as awaits from pg_stat_activity
      where datname = current_database() and query like '%"register" for update'`;
    const writeAwaits = (awaits) =>
      eventually(async () => expect((await client.query(backends))[1].rows).toEqual([{ awaits }]));
    await writeAwaits('Lock');
    process.kill(serving.pid, 'SIGSTOP');
    await client.query('commit');
    await writeAwaits('Client');
    const seconds = stopwatch(test);

    const station = fm();
    await healthy.create(station);
    expect(seconds()).toBeLessThan(30);
    expect(healthy.log()).toContain('Ended the transaction of a registry');
    process.kill(serving.pid, 'SIGCONT');
    expect(await lost).toBe('unavailable');
    expect(await eventually(() => stopped.ids())).toEqual([station.id]);
  });

  it.concurrent('takes the lock from a registry that vanishes in the middle of an answer', async (test) => {
    const url = await postgres.createDatabase();
    const healthy = await replica(test, url);
    const address = await addressOf(test, postgres.port);
    const store = await storeAt(test, atPort(url, address.port));
    address.fallSilentAfter('repeat(');
    const lost = store.write(AUTHOR, ({ db }) => sql`select repeat('x', 30000000)`.execute(db)).catch(() => 'failed');
    await eventually(() => test.expect(address.isSilent()).toBe(true));
    const seconds = stopwatch(test);
    await healthy.create(fm());
    test.expect(seconds()).toBeLessThan(30);
    test.expect(await lost).toBe('failed');
  });

  const LONG_WORK = {
    statement: ({ db }) => sql`select pg_sleep(${LONG_SECONDS})`.execute(db),
    pause: () => setTimeout(LONG_SECONDS * 1000),
  };
  const CASES = Object.keys(LONG_WORK).flatMap((work) => Object.keys(ROUTES).map((route) => [work, route]));
  it.concurrent.for(CASES)('cuts off neither a long %s nor the write behind it, %s', async ([work, route], test) => {
    const url = atPort(await postgres.createDatabase(), ROUTES[route]());
    const [other, store] = [await replica(test, url), await storeAt(test, url)];
    let behind;
    await store.write(AUTHOR, (ledger) => {
      behind = other.create(fm());
      return LONG_WORK[work](ledger);
    });
    await behind;
    test.expect(other.log()).not.toContain('Waiting for the database');
  });

  it.concurrent("names an operator's session that holds up the writes, and leaves it alone", async (test) => {
    const { expect } = test;
    const url = await postgres.createDatabase();
    const api = await replica(test, url);
    const client = await lockedByOperator(test, url);
    const write = api.create(fm());
    const seconds = stopwatch(test);
    await eventually(async () => expect(await api.service.ready()).toBe(false));
    expect(seconds()).toBeLessThan(30);
    expect(api.log()).toContain(`process ${client.processID}`);
    await expect(api.create(fm())).rejects.toThrow('holds a lock');

    await client.query('commit');
    await write;
    await eventually(async () => expect(await api.service.ready()).toBe(true));
  });

  it.concurrent('acknowledges nothing and is not ready while a synchronous standby is away', async (test) => {
    const { expect } = test;
    const primary = await startPostgres({ password: PASSWORD });
    test.onTestFinished(primary.stop);
    const api = await replica(test, primary.url);
    const client = await operator(primary.url);
    async function awaitStandbys(names) {
      await client.query(`alter system set synchronous_standby_names = '${names}'`);
      await client.query('select pg_reload_conf()');
    }
    await awaitStandbys('absent');
    // The setting takes hold a moment later, and from then on a write waits.
    let ready = true;
    const writes = (async () => {
      while (ready) await api.create(fm());
    })();
    await eventually(async () => expect((ready = await api.service.ready())).toBe(false));
    expect(api.log()).toContain('synchronous standby');
    expect(await Promise.race([writes, 'waiting'])).toBe('waiting');

    await awaitStandbys('');
    await writes;
    await eventually(async () => expect(await api.service.ready()).toBe(true));
  });

  it.concurrent('is not ready at a server that only reads, as after a failover', async (test) => {
    const { expect } = test;
    const url = await postgres.createDatabase();
    const api = await replica(test, url);
    const client = await operator(postgres.url);
    test.onTestFinished(() => client.end());
    const name = new URL(url).pathname.slice(1);
    await client.query(`alter database ${name} set default_transaction_read_only = on`);
    await client.query('select pg_terminate_backend(pid) from pg_stat_activity where datname = $1', [name]);
    await eventually(async () =>
      expect([await api.service.ready(), api.log()]).toEqual([false, expect.stringContaining('only reads')]),
    );

    await client.query(`alter database ${name} reset default_transaction_read_only`);
    await eventually(() => api.create(fm()));
  });
});
