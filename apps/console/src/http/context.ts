import type { CallOptions } from '@doseg/grpc';
import type { Logger } from '@doseg/telemetry';
import type { HttpBindings } from '@hono/node-server';
import type { Context, MiddlewareHandler } from 'hono';
import type { SessionView } from '../views';

export interface ConsoleEnv {
  Bindings: HttpBindings;
  Variables: {
    logger: Logger;
    /** For each gRPC call: the user's token, and a signal that is aborted when the response closes. */
    call: CallOptions & { readonly signal: AbortSignal };
    /** The user's rights, in the routes for readers. */
    may: SessionView['may'];
  };
}

export type ConsoleContext = Context<ConsoleEnv>;

export function requestContext(logger: Logger): MiddlewareHandler<ConsoleEnv> {
  return (c, next) => {
    // The request's own signal is aborted only when the browser leaves. Calls must also stop when we end the response.
    const closed = new AbortController();
    c.env.outgoing.once('close', () => closed.abort());
    c.set('call', { signal: closed.signal });
    c.set('logger', logger);
    return next();
  };
}
