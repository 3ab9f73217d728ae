import { join } from 'node:path';
import type { NatsOptions } from '@doseg/events';
import type { StoreOptions } from '@doseg/register-store';
import type { Settings } from '@doseg/settings';

export function databaseOf(settings: Settings): StoreOptions['database'] {
  const { databaseUrl: url, databasePassword: password, databaseCaFile, databaseCertFile, databaseKeyFile } = settings;
  if (url === undefined) return { folder: join(settings.dataFolder, 'register') };
  return { url, password, tls: tlsOf(databaseCaFile, databaseCertFile, databaseKeyFile) };
}

export function natsOf(settings: Settings): NatsOptions | undefined {
  return (
    settings.natsUrls && {
      url: settings.natsUrls.join(','),
      user: settings.natsUser,
      password: settings.natsPassword,
      token: settings.natsToken,
      credentialsFile: settings.natsCredentialsFile,
      replicas: settings.natsReplicas,
      tls: tlsOf(settings.natsCaFile, settings.natsCertFile, settings.natsKeyFile),
    }
  );
}

function tlsOf(caFile?: string, certFile?: string, keyFile?: string): NatsOptions['tls'] {
  return caFile === undefined && certFile === undefined ? undefined : { caFile, certFile, keyFile };
}
