import { Fault } from '@doseg/fault';
import type { Interceptor } from '@doseg/grpc';
import { type Authentication, authenticate } from './authenticate';
import { mayActAs } from './rule';
import { ruleOf } from './rule-table';

/** `setTimeout` fires at once for anything longer. */
const MAX_TIMER_MS = 2 ** 31 - 1;

/** Lets a call through only when its caller is proven and holds the role of its rule. An RPC with no rule is closed. */
export function guard(authentication: Authentication): Interceptor {
  return async (call, proceed) => {
    const { identity, expiresAtMs } = await authenticate(call, authentication);
    const rule = ruleOf(call.rpc);
    if (!rule) throw new Fault('forbidden', `${call.rpc} has no access rule, so nobody may call it.`);
    if (!mayActAs(identity.roles, rule.role)) {
      const held = identity.roles.join(', ') || 'none';
      throw new Fault('forbidden', `${call.rpc} needs the role ${rule.role}, and ${identity.name} has ${held}.`);
    }
    const expire = (): void => call.abort(new Fault('unauthenticated', 'The token has expired.'));
    const expiry =
      rule.kind === 'feed' && expiresAtMs !== undefined
        ? setTimeout(expire, Math.min(expiresAtMs - Date.now(), MAX_TIMER_MS))
        : undefined;
    try {
      await proceed({ ...call, context: { ...call.context, identity } });
    } finally {
      clearTimeout(expiry);
    }
  };
}
