import { connect } from '@doseg/grpc';
import { startTokenIssuer } from '@doseg/testing';
import { afterAll, expect, it } from 'vitest';
import { RULES } from '../access/rule-table';
import { RPCS } from './descriptors';
import { answering, callOn, codeOf, hostOf } from './host.fixture';

const [issuer, stranger] = await Promise.all([startTokenIssuer(), startTokenIssuer()]);
const host = await hostOf(
  answering(({ identity }) => identity),
  issuer.settings,
);
const connection = connect(host.address);
afterAll(() => (connection.close(), issuer.stop(), stranger.stop(), host.stop()));

it('has an access rule for every RPC, and none for an RPC that is gone', () => {
  const names = RPCS.map(({ rpc }) => rpc);
  const lines = names.filter((rpc) => !(rpc in RULES)).map((rpc) => `  '${rpc}': { role: 'reader' },`);
  const advice = `Add to libs/platform/server/src/access/rule-table.ts, each with the least role that may call it:\n${lines.join('\n')}\n`;
  expect(lines, advice).toEqual([]);
  expect(Object.keys(RULES).filter((rpc) => !names.includes(rpc))).toEqual([]);
});

const roles = ['reader', 'editor', 'determiner', 'service'];
const INVALID = {
  'no token': undefined,
  'not a token': 'abc',
  expired: await issuer.token({ roles, exp: Math.floor(Date.now() / 1000) - 120 }),
  'never expiring': await issuer.token({ roles, exp: undefined }),
  'another audience': await issuer.token({ roles, aud: 'payroll' }),
  'another issuer': await issuer.token({ roles, iss: stranger.url }),
  'another key': await stranger.token({ roles, iss: issuer.url }),
};
const ADMITTED = {
  reader: ['reader', 'editor', 'determiner'],
  editor: ['editor', 'determiner'],
  determiner: ['determiner'],
  service: [],
};

it.each(RPCS.map(({ rpc }) => rpc))('%s admits only a valid token with a high enough role', async (rpc) => {
  for (const [flaw, token] of Object.entries(INVALID)) {
    expect(await codeOf(callOn(connection, rpc, { token })), flaw).toBe('unauthenticated');
  }
  for (const role of ['visitor', ...roles]) {
    const token = await issuer.token({ sub: role, roles: [role] });
    const expected = ADMITTED[RULES[rpc]?.role]?.includes(role) ? 'ok' : 'forbidden';
    expect(await codeOf(callOn(connection, rpc, { token })), role).toBe(expected);
  }
});

it('lets no reader change anything', () => {
  const changes = RPCS.filter(({ rpc }) =>
    /\/(Create|Update|Revoke|Import|Retry|Determine|Set|Start|Finish|Park)/.test(rpc),
  );
  expect(changes.length).toBeGreaterThan(0);
  expect(changes.filter(({ rpc }) => RULES[rpc]?.role === 'reader')).toEqual([]);
});
