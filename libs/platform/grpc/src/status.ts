import { Fault, type FaultCode, toFault } from '@doseg/fault';
import { type ServiceError, type StatusObject, status } from '@grpc/grpc-js';

const STATUS_OF: Record<FaultCode, status> = {
  'invalid-input': status.INVALID_ARGUMENT,
  'not-found': status.NOT_FOUND,
  'already-exists': status.ALREADY_EXISTS,
  conflict: status.ABORTED,
  precondition: status.FAILED_PRECONDITION,
  unauthenticated: status.UNAUTHENTICATED,
  forbidden: status.PERMISSION_DENIED,
  overloaded: status.RESOURCE_EXHAUSTED,
  unavailable: status.UNAVAILABLE,
  cancelled: status.CANCELLED,
  deadline: status.DEADLINE_EXCEEDED,
  unimplemented: status.UNIMPLEMENTED,
  internal: status.INTERNAL,
};

/** A status travels in a header, and most clients refuse headers over 8 KiB. */
const MAX_DETAILS_LENGTH = 2000;

export function toStatus(error: unknown): Pick<StatusObject, 'code' | 'details'> {
  const { code, message } = toFault(error);
  const details = message.length > MAX_DETAILS_LENGTH ? `${message.slice(0, MAX_DETAILS_LENGTH)}…` : message;
  return { code: STATUS_OF[code], details: Buffer.from(details).toString() };
}

export function fromStatus(error: unknown): Fault {
  if (!isServiceError(error)) return toFault(error);
  const code = (Object.keys(STATUS_OF) as FaultCode[]).find((name) => STATUS_OF[name] === error.code);
  return new Fault(code ?? 'internal', error.details, { cause: error });
}

function isServiceError(error: unknown): error is ServiceError {
  return error instanceof Error && 'code' in error && 'details' in error;
}

/** Such as `NOT_FOUND`. */
export function statusNameOf(error: unknown): string {
  return status[STATUS_OF[toFault(error).code]];
}

/** Undefined from a server of an earlier release, which does not have the method. */
export async function unlessUnimplemented<Response>(answer: Promise<Response>): Promise<Response | undefined> {
  try {
    return await answer;
  } catch (error) {
    if (toFault(error).code !== 'unimplemented') throw error;
    return undefined;
  }
}
