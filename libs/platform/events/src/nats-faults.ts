import { Fault, messageOf } from '@doseg/fault';
import { ErrorCode, NatsError } from 'nats';

/** JetStream's `err_code`s. */
const ACCOUNT_FULL = 10_002;
const CLUSTER_NOT_AVAILABLE = 10_008;
const NOT_ENABLED_FOR_ACCOUNT = 10_039;
const STORE_FAILED = 10_077;
const MAX_BYTES_REQUIRED = 10_113;

const codeOf = (error: unknown): number | undefined =>
  error instanceof NatsError ? error.api_error?.err_code : undefined;

export function isNotFound(error: unknown): boolean {
  return error instanceof NatsError && error.api_error?.code === 404;
}

export function requiresMaxBytes(error: unknown): boolean {
  return codeOf(error) === MAX_BYTES_REQUIRED;
}

/** A failure to create or change a stream. It is a refusal if a working JetStream gave it. */
export function streamFault(stream: string, cause: unknown): Fault {
  if (codeOf(cause) === undefined || codeOf(cause) === CLUSTER_NOT_AVAILABLE) return natsFault(cause);
  return new Fault('precondition', `NATS refuses the stream ${stream}: ${reasonOf(cause)}.`, { cause });
}

/** A lack of room is an overload, a lack of rights a refusal, and anything else an outage. */
export function natsFault(cause: unknown): Fault {
  if (cause instanceof Fault) return cause;
  const [code, reason] = [codeOf(cause), reasonOf(cause)];
  if (code === STORE_FAILED || code === ACCOUNT_FULL) {
    const advice = 'If the stream is full, raise DOSEG_NATS_STREAM_MIB.';
    return new Fault('overloaded', `NATS cannot store a message: ${reason}. ${advice}`, { cause });
  }
  if (code === NOT_ENABLED_FOR_ACCOUNT || (cause instanceof NatsError && cause.isPermissionError())) {
    return new Fault('precondition', `NATS refuses a request: ${reason}.`, { cause });
  }
  return new Fault('unavailable', `NATS failed: ${reason}`, { cause });
}

/** The client's own message is often a bare 503. */
function reasonOf(error: unknown): string {
  if (!(error instanceof NatsError)) return messageOf(error);
  if (error.api_error) return error.api_error.description;
  const isUnheard = error.code === (ErrorCode.NoResponders as string);
  return isUnheard ? 'JetStream does not respond. Check that it is turned on.' : error.message;
}
