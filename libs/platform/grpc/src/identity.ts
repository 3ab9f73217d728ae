import type { Metadata } from '@grpc/grpc-js';

/** The first three are granted by a token. `service` is held only by Doseg's own services. */
export const ROLES = ['reader', 'editor', 'determiner', 'service'] as const;

export type Role = (typeof ROLES)[number];

/** Who made a call. */
export interface Identity {
  /** A token's `sub`, a service's name, or the name that an unverified caller gave. */
  readonly subject: string;
  /** For people to read: the token's user name where it has one, else the subject. */
  readonly name: string;
  readonly roles: readonly Role[];
  /** False on a server without authentication, where anybody may claim any name and holds every role. */
  readonly verified: boolean;
}

/** The header in which a caller names itself, percent-encoded. */
export const ACTOR_HEADER = 'doseg-actor';

const MAX_ACTOR_LENGTH = 200;

export function claimedIdentity(metadata: Metadata): Identity {
  const claimed = decoded(headerOf(metadata, ACTOR_HEADER) ?? '').replace(/\p{Cc}/gu, ' ');
  const name = Array.from(claimed.trim()).slice(0, MAX_ACTOR_LENGTH).join('') || 'anonymous';
  return { subject: name, name, roles: ROLES, verified: false };
}

export function bearerTokenOf(metadata: Metadata): string | undefined {
  return /^Bearer +(\S+)$/i.exec(headerOf(metadata, 'authorization') ?? '')?.[1];
}

export function headerOf(metadata: Metadata, name: string): string | undefined {
  return metadata.get(name).at(0)?.toString();
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
