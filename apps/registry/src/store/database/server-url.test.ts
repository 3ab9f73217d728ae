import { readFileSync } from 'node:fs';
import { NO_LOGGER } from '@doseg/telemetry';
import { OPENSSL, POSTGRES, createAuthority, describeWith, scratchFolder, startPostgres } from '@doseg/testing';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { openServerEngine } from './server-engine';
import { connectionStrings } from './server-url';
import { keptLog } from './server.fixture';

it('names a mode that does not exist', () => {
  const url = 'postgres://doseg:secret@db/doseg?sslmode=required';
  expect(() => connectionStrings({ url }, NO_LOGGER)).toThrow('sslmode is "required". Use disable, allow, prefer,');
});

it.each([
  ['sslmode=require', undefined, /^PostgreSQL's certificate is not checked/],
  ['sslmode=require&sslrootcert=ca.crt', undefined, /^PostgreSQL's name is not checked/],
  ['sslmode=require', { caFile: 'ca.crt' }, /^$/],
])('says what %s with the files %o leaves unchecked', (query, tls, warning) => {
  const { logger, text } = keptLog();
  connectionStrings({ url: `postgres://db/doseg?${query}`, tls }, logger);
  expect(text()).toMatch(warning);
});

describeWith([POSTGRES, OPENSSL], 'sslmode', () => {
  const scratch = scratchFolder();
  const files = createAuthority(scratch('ours'))('postgres');
  const authorities = { ours: files.ca, other: createAuthority(scratch('other'))('x').ca, system: 'system' };
  const servers = {};
  beforeAll(async () => {
    const tls = { cert: readFileSync(files.cert), key: readFileSync(files.key) };
    [servers.plain, servers.tls] = await Promise.all([startPostgres(), startPostgres({ tls })]);
  });
  afterAll(() => Promise.all(Object.values(servers).map((server) => server.stop())));

  async function outcome(server, { mode, root, setting }, host = '127.0.0.1') {
    const query = Object.entries({ sslmode: mode, sslrootcert: authorities[root] }).filter(([, value]) => value);
    const url = `postgres://doseg@${host}:${server.port}/postgres?${new URLSearchParams(query)}`;
    const engine = openServerEngine({ url, tls: setting && { caFile: authorities[setting] } }, NO_LOGGER, () => {});
    try {
      const session = await engine.connect();
      const { rows } = await session.query('select ssl from pg_stat_ssl where pid = pg_backend_pid()', []);
      session.release();
      return rows[0].ssl ? 'tls' : 'plain';
    } catch (error) {
      expect(error.message).toMatch(/certificate|SSL|encryption/);
      return 'refused';
    } finally {
      await engine.close();
    }
  }

  // At a server without TLS; at one that insists on it; and at that one under a name which its certificate lacks.
  it.each([
    [{}, 'plain tls tls'],
    [{ mode: 'disable' }, 'plain refused refused'],
    [{ mode: 'allow' }, 'plain tls tls'],
    [{ mode: 'prefer' }, 'plain tls tls'],
    [{ mode: 'require' }, 'refused tls tls'],
    [{ mode: 'require', root: 'ours' }, 'refused tls tls'],
    [{ mode: 'require', root: 'other' }, 'refused refused refused'],
    [{ mode: 'verify-ca' }, 'refused refused refused'],
    [{ mode: 'verify-ca', root: 'ours' }, 'refused tls tls'],
    [{ mode: 'verify-ca', root: 'other' }, 'refused refused refused'],
    [{ mode: 'verify-full', root: 'ours' }, 'refused tls refused'],
    [{ mode: 'verify-full', root: 'system' }, 'refused refused refused'],
    [{ mode: 'no-verify', root: 'other' }, 'refused tls tls'],
    [{ root: 'ours' }, 'refused tls refused'],
    [{ mode: 'require', setting: 'ours' }, 'refused tls refused'],
    [{ mode: 'disable', setting: 'ours' }, 'refused tls refused'],
    [{ mode: 'verify-ca', setting: 'ours' }, 'refused tls tls'],
  ])('%o gives %s', async (given, expected) => {
    const { plain, tls } = servers;
    // 127.1 is 127.0.0.1 to the resolver, and another name to TLS.
    const outcomes = [await outcome(plain, given), await outcome(tls, given), await outcome(tls, given, '127.1')];
    expect(outcomes.join(' ')).toBe(expected);
  });
});
