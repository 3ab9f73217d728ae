import type { Role } from '@doseg/grpc';

export interface Rule {
  /** The least role that may call. */
  readonly role: Role;
  /**
   * A `heavy` call holds much memory or many cores, so only a few of each RPC run at once and the rest wait.
   * A `feed` lasts as long as its caller likes, so it is ended when its token expires or the service shuts down.
   */
  readonly kind?: 'heavy' | 'feed';
}

/** The roles of a token are a ladder. A service may read, and never edit or determine. */
const SUFFICIENT: Record<Role, readonly Role[]> = {
  reader: ['reader', 'editor', 'determiner', 'service'],
  editor: ['editor', 'determiner'],
  determiner: ['determiner'],
  service: ['service'],
};

export function mayActAs(held: readonly Role[], needed: Role): boolean {
  return SUFFICIENT[needed].some((role) => held.includes(role));
}
