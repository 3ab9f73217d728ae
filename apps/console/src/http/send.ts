import { once } from 'node:events';
import type { ServerResponse } from 'node:http';
import { promisify } from 'node:util';
import { constants, gzip } from 'node:zlib';
import type { Fault, FaultCode } from '@doseg/fault';
import type { FaultView } from '../views';
import { type Reply, json } from './exchange';

const SMALLEST_COMPRESSED_BYTES = 2048;

const STATUSES: Record<FaultCode, number> = {
  'invalid-input': 400,
  unauthenticated: 401,
  forbidden: 403,
  'not-found': 404,
  'already-exists': 409,
  conflict: 409,
  precondition: 409,
  overloaded: 429,
  internal: 500,
  unimplemented: 501,
  cancelled: 503,
  unavailable: 503,
  deadline: 504,
};

export async function send(response: ServerResponse, reply: Reply, signal: AbortSignal): Promise<void> {
  const { status = 200, headers, body = '', lines, compressible } = reply;
  if (lines) return sendLines(response, lines, signal);
  const compress =
    compressible &&
    body.length >= SMALLEST_COMPRESSED_BYTES &&
    /\bgzip\b/.test(response.req.headers['accept-encoding'] ?? '');
  const bytes = compress ? await promisify(gzip)(body, { level: constants.Z_BEST_SPEED }) : body;
  const encoding = compress ? { 'content-encoding': 'gzip', vary: 'accept-encoding' } : {};
  response.writeHead(status, { ...headers, ...encoding, 'content-length': Buffer.byteLength(bytes) }).end(bytes);
}

/** As the status, or as the last line where lines have been sent. */
export function sendFault(response: ServerResponse, { code, message }: Fault): void {
  const fault: FaultView = { code, message };
  const { headers, body } = json({ fault });
  if (!response.headersSent) response.writeHead(STATUSES[code], headers);
  response.end(`${String(body)}\n`);
}

/** The status waits for the first line, so that a refused call is an HTTP error like any other. */
async function sendLines(response: ServerResponse, lines: AsyncIterable<unknown>, signal: AbortSignal): Promise<void> {
  for await (const line of lines) {
    if (!response.headersSent) {
      response.writeHead(200, { 'content-type': 'application/x-ndjson', 'x-accel-buffering': 'no' });
    }
    if (!response.write(`${JSON.stringify(line)}\n`)) await once(response, 'drain', { signal });
  }
  response.end();
}
