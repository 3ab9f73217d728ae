import type { CallOptions, Identity } from '@doseg/grpc';
import { mayActAs } from '@doseg/server';
import { type Context, Hono } from 'hono';
import type { SessionView } from '../views';

export interface Visitor extends Omit<SessionView, 'background'> {
  /** What each call on the visitor's behalf carries. The services decide what it allows. */
  readonly credentials: Pick<CallOptions, 'token' | 'actor'>;
}

/** Tells who sent a request. */
export interface Gate {
  readonly routes: Hono;
  visitorOf(c: Context): Promise<Visitor>;
}

export function rightsOf(roles: Identity['roles']): Visitor['may'] {
  return { read: mayActAs(roles, 'reader'), edit: mayActAs(roles, 'editor'), determine: mayActAs(roles, 'determiner') };
}

function gateFor(visitor: Visitor): Gate {
  return { routes: new Hono(), visitorOf: () => Promise.resolve(visitor) };
}

/** For services that authenticate nobody. */
export const OPEN_GATE = gateFor({
  signIn: 'not-needed',
  may: rightsOf(['determiner']),
  credentials: { actor: 'console' },
});

/** For services that authenticate, where the console has no way to sign anybody in. */
export const CLOSED_GATE = gateFor({ signIn: 'not-set-up', may: rightsOf([]), credentials: {} });
