import { readFileSync } from 'node:fs';
import { workspacePath } from '@doseg/testing';
import { expect, it } from 'vitest';
import { combinationFaults } from './combinations';
import { readSettings, unknownVariables } from './read-settings';
import { COMMAND_VARIABLES, SETTINGS } from './setting-table';

const faultsOf = (env) => combinationFaults(readSettings(env));

it('needs no settings, and then listens on loopback', () => {
  expect(readSettings({})).toMatchObject({ host: '127.0.0.1', port: 50051, databaseUrl: undefined });
  expect(faultsOf({})).toEqual([]);
});

it('takes an empty variable as not set, and drops the line break of a secret', () => {
  const env = { DOSEG_PORT: '', DOSEG_NATS_PASSWORD: 'geslo\n', DOSEG_ALLOW_UNAUTHENTICATED: 'True' };
  expect(readSettings(env)).toMatchObject({ port: 50051, natsPassword: 'geslo', allowUnauthenticated: true });
});

it('lists every wrong setting at once, and quotes no URL', () => {
  const read = () =>
    readSettings({
      DOSEG_PORT: '70000',
      DOSEG_TERRAIN_ADDRESS: 'http://terrain:50051',
      DOSEG_DATABASE_URL: 'mysql://doseg:secret@db/doseg',
      DOSEG_OIDC_ISSUER: 'http://sso.example',
      DOSEG_ALLOW_UNAUTHENTICATED: 'yes',
      DOSEG_MAX_JOBS: '1e3',
    });
  expect(read).toThrow(
    expect.objectContaining({
      code: 'invalid-input',
      message: [
        'DOSEG_PORT: 70000 is outside 0–65535.',
        'DOSEG_TERRAIN_ADDRESS: "http://terrain:50051" is not HOST:PORT.',
        'DOSEG_DATABASE_URL: it is not a URL that starts with postgres:// or postgresql://.',
        'DOSEG_OIDC_ISSUER: it must start with https://, unless its host is loopback.',
        'DOSEG_ALLOW_UNAUTHENTICATED: "yes" is not one of true, false.',
        'DOSEG_MAX_JOBS: "1e3" is not a whole number.',
      ].join('\n'),
    }),
  );
});

it('listens beyond loopback only with authentication, or when told to', () => {
  const open = { DOSEG_HOST: '0.0.0.0' };
  const serverOnly = { DOSEG_TLS_CERT_FILE: 'tls.crt', DOSEG_TLS_KEY_FILE: 'tls.key' };
  for (const env of [open, { ...open, ...serverOnly }, { DOSEG_HOST: '127.example' }]) {
    expect(faultsOf(env)).toEqual([expect.stringContaining('loopback only')]);
  }
  expect(faultsOf({ ...open, DOSEG_ALLOW_UNAUTHENTICATED: 'true' })).toEqual([]);
  expect(faultsOf({ ...open, ...serverOnly, DOSEG_TLS_CA_FILE: 'ca.crt' })).toEqual([]);
  expect(faultsOf({ ...open, DOSEG_OIDC_ISSUER: 'https://sso.example', DOSEG_OIDC_AUDIENCE: 'doseg' })).toEqual([]);
});

it('refuses half of a pair', () => {
  expect(faultsOf({ DOSEG_OIDC_ISSUER: 'https://sso.example' })).toEqual([
    'DOSEG_OIDC_ISSUER is set, so DOSEG_OIDC_AUDIENCE must be too.',
  ]);
});

it('notices a misspelt variable', () => {
  expect(unknownVariables({ DOSEG_PROT: '1', DOSEG_PORT: '1', DOSEG_TOKEN: 'x', HOME: '/' })).toEqual(['DOSEG_PROT']);
});

it('is listed in docs/operators/settings.md, with the same defaults', () => {
  const rows = readFileSync(workspacePath('docs/operators/settings.md'), 'utf8').matchAll(
    /^\| `([A-Z_]+)` \| ?(?:`(.+?)`)?/gm,
  );
  expect(Object.fromEntries([...rows].map(([, variable, fallback]) => [variable, fallback ?? 'none']))).toEqual({
    ...Object.fromEntries(Object.values(SETTINGS).map(({ variable, fallback }) => [variable, fallback ?? 'none'])),
    ...Object.fromEntries(COMMAND_VARIABLES.map((variable) => [variable, 'none'])),
  });
});
