import { join } from 'node:path';
import type { NatsOptions } from '@doseg/events';
import type { Settings } from './setting-table';

type TlsPaths = NatsOptions['tls'];

/** PostgreSQL if it has a URL, and else the embedded database. */
export function databaseOf(settings: Settings): { folder: string } | { url: string; password?: string; tls: TlsPaths } {
  const { databaseUrl: url, databasePassword: password, databaseCaFile, databaseCertFile, databaseKeyFile } = settings;
  if (url === undefined) return { folder: join(settings.dataFolder, 'register') };
  return { url, password, tls: tlsOf(databaseCaFile, databaseCertFile, databaseKeyFile) };
}

export function archiveFolderOf(settings: Settings): string {
  return join(settings.dataFolder, 'datasets');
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
      streamMib: settings.natsStreamMib,
      tls: tlsOf(settings.natsCaFile, settings.natsCertFile, settings.natsKeyFile),
    }
  );
}

function tlsOf(caFile?: string, certFile?: string, keyFile?: string): TlsPaths {
  return caFile === undefined && certFile === undefined ? undefined : { caFile, certFile, keyFile };
}
