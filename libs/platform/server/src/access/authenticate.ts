import { timingSafeEqual } from 'node:crypto';
import type { PeerCertificate } from 'node:tls';
import { Fault } from '@doseg/fault';
import { type Identity, type IncomingCall, ROLES, bearerTokenOf } from '@doseg/grpc';
import type { Proof, TokenVerifier } from './tokens';

export interface Authentication {
  /** Absent where only certificates are accepted. */
  readonly verifyToken?: TokenVerifier;
  /** A secret by which the services of one process know each other. It never leaves the process's loopback port. */
  readonly ownToken?: string;
}

/** A token counts before a certificate, so that a service calling for a user has the user's rights and no more. */
export async function authenticate(call: IncomingCall, { verifyToken, ownToken }: Authentication): Promise<Proof> {
  const { metadata, identity: claimed } = call.context;
  if (metadata.get('authorization').length === 0) {
    if (call.certificate) return { identity: holderOf(call.certificate) };
    const wanted = verifyToken ? 'a bearer token' : 'a client certificate that its authority signed';
    throw new Fault('unauthenticated', `This server needs ${wanted}.`);
  }
  const token = bearerTokenOf(metadata);
  if (token === undefined) throw new Fault('unauthenticated', 'The authorization header must be "Bearer TOKEN".');
  if (ownToken !== undefined && isSame(token, ownToken)) {
    return { identity: { ...claimed, roles: ['service'], verified: true } };
  }
  if (!verifyToken) throw new Fault('unauthenticated', 'This server takes client certificates, not tokens.');
  return verifyToken(token);
}

/** The common name is the subject, and each organisational unit `doseg-ROLE` grants that role. */
function holderOf({ subject: { CN, OU }, fingerprint256 }: PeerCertificate): Identity {
  const name = [CN].flat().at(0) ?? fingerprint256;
  const roles = ROLES.filter((role) => [OU].flat().includes(`doseg-${role}`));
  return { subject: name, name, roles, verified: true };
}

function isSame(given: string, secret: string): boolean {
  const [a, b] = [Buffer.from(given), Buffer.from(secret)];
  return a.length === b.length && timingSafeEqual(a, b);
}
