import { Fault, messageOf } from '@doseg/fault';
import { ErrorCode, NatsError } from 'nats';

/** JetStream's `err_code`s, from server/errors.json of nats-server. */
const CLUSTER_NOT_AVAILABLE = 10_008;
const STORE_FAILED = 10_077;
export const MAX_BYTES_REQUIRED = 10_113;

export function isNotFound(error: unknown): boolean {
  return error instanceof NatsError && error.api_error?.code === 404;
}

export function jetStreamCodeOf(error: unknown): number | undefined {
  return error instanceof NatsError ? error.api_error?.err_code : undefined;
}

export function hasNoResponders(error: unknown): boolean {
  return error instanceof NatsError && error.code === (ErrorCode.NoResponders as string) && !error.api_error;
}

export function refusal(what: string, cause: unknown): Fault {
  return new Fault('precondition', `NATS refuses ${what}.`, { cause });
}

/** Whether NATS has answered with a refusal that only its operator can lift. */
export function isRefusal(error: unknown): boolean {
  if (!(error instanceof NatsError)) return false;
  if (error.isPermissionError()) return true;
  return error.api_error !== undefined && !isNotFound(error) && jetStreamCodeOf(error) !== CLUSTER_NOT_AVAILABLE;
}

/** A full stream is an overload, and whatever else is no refusal is an outage. */
export function natsFault(cause: unknown): Fault {
  if (cause instanceof Fault) return cause;
  if (jetStreamCodeOf(cause) === STORE_FAILED) {
    const advice = 'If the stream is full, raise DOSEG_NATS_STREAM_MIB.';
    return new Fault('overloaded', `NATS cannot store a message: ${messageOf(cause)}. ${advice}`, { cause });
  }
  if (isRefusal(cause)) return refusal(`a request: ${messageOf(cause)}`, cause);
  return new Fault('unavailable', `NATS failed: ${messageOf(cause)}`, { cause });
}
