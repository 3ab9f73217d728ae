import { isIP } from 'node:net';
import { Fault } from '@doseg/fault';
import type { MiddlewareHandler } from 'hono';
import { createMiddleware } from 'hono/factory';
import { secureHeaders } from 'hono/secure-headers';

/** A page of another site cannot send this header without a CORS preflight, which the console never grants. */
const OWN_HEADER = 'doseg-console';

export function securityHeaders(backgroundUrl: string | undefined): MiddlewareHandler {
  const sources = backgroundUrl === undefined ? ["'self'"] : ["'self'", new URL(backgroundUrl).origin];
  return secureHeaders({
    contentSecurityPolicy: {
      defaultSrc: ["'none'"],
      scriptSrc: ["'self'"],
      styleSrc: ["'self'"],
      imgSrc: sources,
      connectSrc: sources,
      baseUri: ["'none'"],
      formAction: ["'none'"],
      frameAncestors: ["'none'"],
    },
    referrerPolicy: 'same-origin',
    xFrameOptions: 'DENY',
    // That is for the proxy that ends TLS to decide.
    strictTransportSecurity: false,
  });
}

/** Another site can point its own name at this server, and would then count as the same origin (DNS rebinding). */
export function ownHostOnly(publicUrl: string | undefined): MiddlewareHandler {
  const names = publicUrl === undefined ? ['localhost'] : ['localhost', new URL(publicUrl).hostname];
  return (c, next) => {
    const { hostname } = new URL(c.req.url);
    if (names.includes(hostname) || isIP(hostname.replace(/^\[|\]$/g, '')) !== 0) return next();
    throw new Fault(
      'forbidden',
      'The console does not answer to this host name. Set DOSEG_CONSOLE_URL to its address.',
    );
  };
}

/** Reads of data are guarded like writes, since some of them start a calculation. Hono's `csrf` lets all reads pass. */
export const ownPageOnly = createMiddleware((c, next) => {
  const isPublic = ['GET', 'HEAD'].includes(c.req.method) && !c.req.path.startsWith('/api/');
  const site = c.req.header('sec-fetch-site') ?? 'same-origin';
  if (isPublic || (c.req.header(OWN_HEADER) !== undefined && site === 'same-origin')) return next();
  throw new Fault('forbidden', "Only the console's own page may call this. Programs use the gRPC API.");
});
