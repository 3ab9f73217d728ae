import { fstatSync, fsyncSync, readFileSync, readdirSync, statSync } from 'node:fs';
import { NO_LOGGER } from '@doseg/telemetry';
import { OPENSSL, POSTGRES, createAuthority, describeWith, scratchFolder, startPostgres } from '@doseg/testing';
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { openEmbeddedEngine } from './embedded-engine';
import { CHANGE_CHANNEL } from './engine';
import { migrate } from './migrate';
import { openServerEngine } from './server-engine';

vi.mock('node:fs', async (original) => {
  const fs = await original();
  return { ...fs, fsyncSync: vi.fn(fs.fsyncSync) };
});

const scratch = scratchFolder();

async function run(engine, sql, parameters = []) {
  const session = await engine.connect();
  try {
    return (await session.query(sql, parameters)).rows;
  } finally {
    session.release();
  }
}

function contract(open) {
  let engines;
  beforeAll(async () => {
    engines = await open();
    await Promise.all([...engines, ...engines].map(migrate));
    return () => Promise.all(engines.map((engine) => engine.close()));
  });

  it('migrates once, however many start together', async () => {
    expect(await run(engines[0], 'select version from migrations')).toEqual(
      [1, 2, 3, 4].map((version) => ({ version })),
    );
  });

  it('gives back each type as it was sent', async () => {
    const values = {
      big: 2 ** 53 - 1,
      bigs: [1, 2 ** 40],
      texts: ['a"b', 'c\\', 'NULL', '{č,}', ''],
      bytes: Buffer.from([0, 255]),
      flag: false,
      none: null,
    };
    const sql = `select $1::bigint as big, $2::bigint[] as bigs, $3::text[] as texts, $4::bytea as bytes,
      $5::boolean as flag, $6::json as none`;
    expect(await run(engines[0], sql, Object.values(values))).toEqual([values]);
  });

  it('goes on after a statement has failed', async () => {
    await expect(run(engines[0], 'select nothing')).rejects.toMatchObject({ code: 'internal' });
    await expect(run(engines[0], 'select 1 / $1::int as n', [0])).rejects.toThrow('division by zero');
    expect(await run(engines[0], 'select 1 / $1::int as n', [1])).toEqual([{ n: 1 }]);
  });

  it.each([
    ['audit', 'sequence'],
    ['revisions', 'id'],
    ['bases', 'id'],
    ['artifacts', 'hash'],
    ['evaluations', 'id'],
    ['determinations', 'id'],
    ['events', 'cursor'],
  ])('lets not even the owner change %s', async (table, column) => {
    for (const sql of [
      `update ${table} set ${column} = ${column}`,
      `delete from ${table}`,
      `truncate ${table} cascade`,
    ]) {
      await expect(run(engines[0], sql)).rejects.toThrow('never change');
    }
  });

  it('refuses the schema of a newer release', async () => {
    await run(engines[0], 'insert into migrations values (99)');
    await expect(migrate(engines[0])).rejects.toThrow('schema version 99');
  });
}

describe('PGlite', () => {
  const warn = vi.fn();
  let engine;
  contract(async () => [(engine = await openEmbeddedEngine(scratch('embedded'), { ...NO_LOGGER, warn }, 1000))]);

  it('has the host sync the write-ahead log before a commit returns', async () => {
    const log = scratch('embedded', 'postgres', 'pg_wal');
    // Held throughout, so that a sync by the upkeep cannot pass for the commit's.
    const session = await engine.connect();
    onTestFinished(() => (session.release(), fsyncSync.mockReset()));
    await session.script('begin; create table synced (n integer)');
    const synced = [];
    fsyncSync.mockImplementation((file) => synced.push(fstatSync(file).ino));
    await session.script('commit');
    expect(readdirSync(log).filter((name) => synced.includes(statSync(`${log}/${name}`).ino))).toEqual([
      expect.stringMatching(/^[\dA-F]{24}$/),
    ]);
  });

  it('tidies up after itself', async () => {
    const tidied = () => run(engine, "select reltuples >= 0 as tidied from pg_class where relname = 'events'");
    await expect.poll(tidied, { timeout: 60_000, interval: 200 }).toEqual([{ tidied: true }]);
    expect(warn).not.toHaveBeenCalled();
  });
});

describeWith([POSTGRES, OPENSSL], 'PostgreSQL, with a password and TLS', () => {
  const password = 'p@ss w/rd&+';
  const files = createAuthority(scratch('ours'))('postgres');
  const options = () => ({ url: server.url, password, tls: { caFile: files.ca } });
  let server;
  beforeAll(async () => {
    server = await startPostgres({ password, tls: { cert: readFileSync(files.cert), key: readFileSync(files.key) } });
  });
  afterAll(() => server?.stop());
  describe('replicas', () => contract(() => [1, 2, 3].map(() => openServerEngine(options(), NO_LOGGER, () => {}))));

  it("tells a replica of another's write, also after the server has been killed", async () => {
    const notices = [];
    const engine = openServerEngine(options(), NO_LOGGER, (writer) => notices.push(writer));
    onTestFinished(() => engine.close());
    const hears = (expected) => expect.poll(() => notices, { timeout: 60_000 }).toEqual(expected);
    await hears(['']);
    await server.restart();
    await hears(['', '']);
    await run(engine, 'select pg_notify($1, $2)', [CHANGE_CHANNEL, 'other']);
    await hears(['', '', 'other']);
  });

  it('is refused a wrong password, and refuses a server of another authority', async () => {
    const other = { caFile: createAuthority(scratch('other'))('x').ca };
    for (const [changes, reason] of [
      [{ password: 'other' }, 'password'],
      [{ tls: other }, 'certificate'],
    ]) {
      const engine = openServerEngine({ ...options(), ...changes }, NO_LOGGER, () => {});
      onTestFinished(() => engine.close());
      await expect(engine.connect()).rejects.toMatchObject({
        code: 'unavailable',
        message: expect.stringContaining(reason),
      });
    }
  });
});
