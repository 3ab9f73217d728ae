import type { IncomingMessage } from 'node:http';
import { isIP } from 'node:net';
import { Fault } from '@doseg/fault';

/** A page of another site cannot send this header without a CORS preflight, which the console never grants. */
const OWN_HEADER = 'doseg-console';

export function securityHeaders(backgroundUrl: string | undefined): Map<string, string> {
  const sources = backgroundUrl === undefined ? "'self'" : `'self' ${new URL(backgroundUrl).origin}`;
  const policy = [
    "default-src 'none'",
    "script-src 'self'",
    "style-src 'self'",
    `img-src ${sources}`,
    `connect-src ${sources}`,
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ];
  return new Map([
    ['content-security-policy', policy.join('; ')],
    ['cross-origin-opener-policy', 'same-origin'],
    ['cross-origin-resource-policy', 'same-origin'],
    ['referrer-policy', 'same-origin'],
    ['x-content-type-options', 'nosniff'],
    ['cache-control', 'no-store'],
  ]);
}

/** Another site can point its own name at this server, and would then count as the same origin (DNS rebinding). */
export function checkHost({ headers: { host = '' } }: IncomingMessage, publicUrl: string | undefined): void {
  const name = URL.canParse(`http://${host}`) ? new URL(`http://${host}`).hostname : '';
  if (name === 'localhost' || isIP(name.replace(/^\[|\]$/g, '')) !== 0) return;
  if (publicUrl !== undefined && name === new URL(publicUrl).hostname) return;
  throw new Fault('forbidden', 'The console does not answer to this host name. Set DOSEG_CONSOLE_URL to its address.');
}

/** Reads are guarded like writes, since some of them start a calculation. */
export function checkSameOrigin({ headers }: IncomingMessage): void {
  const site = headers['sec-fetch-site'] ?? 'same-origin';
  if (OWN_HEADER in headers && site === 'same-origin') return;
  throw new Fault('forbidden', "Only the console's own page may call this. Programs use the gRPC API.");
}
