import { isLoopback } from '@doseg/grpc';
import { SETTINGS, type SettingName, type Settings } from './setting-table';

/** A setting, and one without which it would do nothing or do harm. */
const NEEDS: readonly (readonly [SettingName, SettingName])[] = [
  ['tlsCertFile', 'tlsKeyFile'],
  ['tlsKeyFile', 'tlsCertFile'],
  ['tlsCaFile', 'tlsCertFile'],
  ['tlsRequireClientCert', 'tlsCaFile'],
  ['oidcIssuer', 'oidcAudience'],
  ['oidcAudience', 'oidcIssuer'],
  ['oidcJwksUrl', 'oidcIssuer'],
  ['databasePassword', 'databaseUrl'],
  ['databaseCertFile', 'databaseKeyFile'],
  ['databaseKeyFile', 'databaseCertFile'],
  ['natsUser', 'natsPassword'],
  ['natsPassword', 'natsUser'],
  ['natsCertFile', 'natsKeyFile'],
  ['natsKeyFile', 'natsCertFile'],
  ['consoleClientId', 'oidcIssuer'],
  ['consoleWmtsUrl', 'consoleWmtsLayer'],
  ['consoleWmtsLayer', 'consoleWmtsUrl'],
];

/** Whether callers must prove who they are, by a token or by a certificate. */
export function authenticates({ oidcIssuer, tlsCaFile }: Settings): boolean {
  return oidcIssuer !== undefined || tlsCaFile !== undefined;
}

/** What is wrong with a service's settings that are each valid alone. */
export function combinationFaults(settings: Settings): string[] {
  const faults = NEEDS.filter(([name, needed]) => settings[name] && !settings[needed]).map(
    ([name, needed]) => `${SETTINGS[name].variable} is set, so ${SETTINGS[needed].variable} must be too.`,
  );
  if (!isLoopback(settings.host) && !authenticates(settings) && !settings.allowUnauthenticated) {
    faults.push(
      `DOSEG_HOST: without authentication Doseg listens on loopback only, not on ${settings.host}. ` +
        'Set DOSEG_OIDC_ISSUER or DOSEG_TLS_CA_FILE, or DOSEG_ALLOW_UNAUTHENTICATED=true to let anybody do anything.',
    );
  }
  return faults;
}
