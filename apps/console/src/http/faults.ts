import { type FaultCode, toFault } from '@doseg/fault';
import type { ContentfulStatusCode } from 'hono/utils/http-status';
import type { FaultView } from '../views';
import type { ConsoleContext } from './context';

const STATUSES: Record<FaultCode, ContentfulStatusCode> = {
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

/** What the browser is told. An internal fault is also logged, unless the browser has left and so caused it. */
export function reportFault(err: unknown, c: ConsoleContext): FaultView {
  const { code, message } = toFault(err);
  if (code === 'internal' && !c.var.call.signal.aborted) {
    c.var.logger.error({ err, path: c.req.path }, 'A request failed');
  }
  return { code, message };
}

export function faultResponse(error: Error, c: ConsoleContext): Response {
  const fault = reportFault(error, c);
  return c.json({ fault }, STATUSES[fault.code]);
}

/** The lines of a fault in the user's input. Any other fault is thrown again. */
export function faultLines(error: unknown): string[] {
  const { code, message } = toFault(error);
  if (code !== 'invalid-input') throw error;
  return message.split('\n');
}
