import { isIP } from 'node:net';
import { checkServerIdentity, createSecureContext } from 'node:tls';
import { Client, credentials } from '@grpc/grpc-js';
import { hostOf } from './address';
import type { TlsMaterial } from './tls';
import { CLIENT_TRANSPORT } from './transport';
import { WatchedCredentials } from './watched-credentials';

/** A client of grpc-js. It looks the name up and connects when it is first used. */
export interface Dialled {
  readonly client: Client;
  readonly watched: WatchedCredentials;
  readonly material?: TlsMaterial;
  /** Whether it was closed, and the calls that waited on it ended, because no server answered. */
  givenUp?: boolean;
}

export function dial(
  address: string,
  { material, serverName }: { material?: TlsMaterial; serverName?: string },
  onSilent: (replica: string) => void,
): Dialled {
  if (!material) {
    const watched = new WatchedCredentials(credentials.createInsecure(), onSilent);
    return { client: new Client(address, watched, CLIENT_TRANSPORT), watched };
  }
  const name = serverName ?? hostOf(address) ?? address;
  const security = credentials.createFromSecureContext(createSecureContext(material), {
    checkServerIdentity: (_, certificate) => checkServerIdentity(name, certificate),
  });
  const watched = new WatchedCredentials(security, onSilent);
  // TLS announces the name that it expects, and an IP address may not be announced.
  const options = { ...CLIENT_TRANSPORT, 'grpc.ssl_target_name_override': isIP(name) ? 'doseg' : name };
  return { client: new Client(address, watched, options), watched, material };
}
