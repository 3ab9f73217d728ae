import { once } from 'node:events';
import { bindService, connect } from '@doseg/grpc';
import { startTokenIssuer } from '@doseg/testing';
import { afterAll, expect, it, onTestFinished } from 'vitest';
import { rawDefinitionOf } from './forward';
import {
  DETERMINE,
  EMPTY,
  GET_DATASET,
  START_JOB,
  WATCH_EVENTS,
  answering,
  callAt,
  callOn,
  codeOf,
  hostOf,
} from './host.fixture';

const issuer = await startTokenIssuer();
afterAll(() => issuer.stop());
const whoCalls = answering(({ identity }) => identity);

async function guarded(launchers, env = {}) {
  const host = await hostOf(launchers, { ...issuer.settings, ...env });
  onTestFinished(host.stop);
  return host.address;
}

it("gives the handler the token's identity, whatever name the caller claims", async () => {
  const token = await issuer.token({ sub: 'u-17', preferred_username: 'načrtovalec', roles: ['editor', 'other'] });
  const identity = await callAt(await guarded(whoCalls), GET_DATASET, { token, actor: 'director' });
  expect(identity).toEqual({ subject: 'u-17', name: 'načrtovalec', roles: ['editor'], verified: true });
});

it.each([
  ['realm_access.roles', { realm_access: { roles: ['doseg-determiner', 'reader'] } }],
  ['https://doseg.example/roles', { 'https://doseg.example/roles': ['doseg-determiner'] }],
  ['scope', { scope: 'openid doseg-determiner' }],
])('finds the roles in the claim %s', async (claim, claims) => {
  const address = await guarded(whoCalls, { DOSEG_OIDC_ROLES_CLAIM: claim, DOSEG_OIDC_ROLE_PREFIX: 'doseg-' });
  expect(await callAt(address, DETERMINE, { token: await issuer.token(claims) })).toMatchObject({
    roles: ['determiner'],
  });
});

it('starts while the provider is down, says so, and recovers', async () => {
  issuer.isDown = true;
  const [address, token] = [await guarded(whoCalls), await issuer.token({ roles: ['reader'] })];
  const refusal = await callAt(address, GET_DATASET, { token }).catch((fault) => fault);
  issuer.isDown = false;
  expect(refusal).toMatchObject({ code: 'unavailable', message: expect.stringContaining('answers 503') });
  expect(await codeOf(callAt(address, GET_DATASET, { token }))).toBe('ok');
});

it('closes an RPC that has no rule to everybody', async () => {
  const known = rawDefinitionOf('doseg.terrain.v1.TerrainService')[GET_DATASET];
  const definition = { erase: { ...known, path: '/doseg.terrain.v1.TerrainService/Erase' } };
  const address = await guarded({ all: async () => ({ services: [bindService(definition, { erase: () => EMPTY })] }) });
  const connection = connect(address, { token: await issuer.token({ roles: ['determiner'] }) });
  onTestFinished(() => connection.close());
  await expect(connection.client(definition).erase(EMPTY)).rejects.toThrow('has no access rule');
});

it('ends a watch when its token expires', async () => {
  const address = await guarded(answering(({ signal }) => once(signal, 'abort')));
  const token = await issuer.token({ roles: ['reader'], exp: Date.now() / 1000 - 29 });
  await expect(callAt(address, WATCH_EVENTS, { token })).rejects.toThrow('The token has expired.');
});

it("gives a service of the same process a service's rights, but not when it calls for a user", async () => {
  let facilities;
  await guarded({ ...whoCalls, evaluator: async (given) => ((facilities = given), {}) });
  const [asService, forUsers] = [facilities.connectAsService('all'), facilities.connectForUsers('all')];
  expect(await callOn(asService, START_JOB)).toMatchObject({ name: 'doseg-evaluator', verified: true });
  expect(await codeOf(callOn(asService, DETERMINE))).toBe('forbidden');
  expect(await codeOf(callOn(forUsers, GET_DATASET))).toBe('unauthenticated');
  expect(await codeOf(callOn(forUsers, DETERMINE, { token: await issuer.token({ roles: ['determiner'] }) }))).toBe(
    'ok',
  );
});
