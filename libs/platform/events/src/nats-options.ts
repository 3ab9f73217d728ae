import { invalidInput } from '@doseg/fault';
import { readInputFile } from '@doseg/file-io';
import { type ConnectionOptions, credsAuthenticator } from 'nats';

const MAX_SECRET_BYTES = 1 << 20;

export interface NatsOptions {
  /** `nats://host:4222`, or `tls://…` to insist on TLS. Several are separated by commas. It may hold `user:password@`. */
  readonly url: string;
  readonly user?: string;
  readonly password?: string;
  readonly token?: string;
  /** A `.creds` file with a JWT and its key. */
  readonly credentialsFile?: string;
  /** Insists on TLS. The files are read again at each reconnection. */
  readonly tls?: { readonly caFile?: string; readonly certFile?: string; readonly keyFile?: string };
  /** The copies that a cluster keeps of each stream that Doseg creates. Default: 1. */
  readonly replicas?: number;
  /** The size of each stream. By default there is no limit, unless the account requires one. */
  readonly streamMib?: number;
}

export async function connectionOptions(options: NatsOptions): Promise<ConnectionOptions> {
  const urls = options.url.split(',').map((url) => parseUrl(url.trim()));
  const [user, password] = [urls[0].username, urls[0].password].map((part) => decodeURIComponent(part) || undefined);
  const credentials = options.credentialsFile && (await readInputFile(options.credentialsFile, MAX_SECRET_BYTES));
  const pass = options.password ?? password;
  return {
    name: 'doseg',
    servers: urls.map(({ host }) => host),
    // By NATS's convention a name without a password is a token.
    ...(pass === undefined ? { token: options.token ?? user } : { user: options.user ?? user, pass }),
    authenticator: credentials ? credsAuthenticator(credentials) : undefined,
    tls: options.tls ?? (urls.some(({ protocol }) => protocol === 'tls:') ? {} : undefined),
    timeout: 5000,
    maxReconnectAttempts: -1,
    reconnectTimeWait: 250,
    // A server that has gone silent is left after 15 to 20 s.
    pingInterval: 5000,
    maxPingOut: 3,
    noAsyncTraces: true,
  };
}

function parseUrl(text: string): URL {
  const full = text.includes('://') ? text : `nats://${text}`;
  const url = URL.canParse(full) ? new URL(full) : undefined;
  // The message leaves out the URL, which may hold a password.
  if (!url?.host || !['nats:', 'tls:'].includes(url.protocol)) {
    throw invalidInput('The URL of NATS must look like nats://host:4222 or tls://host:4222.');
  }
  return url;
}
