/** Why something failed. Each code has one gRPC status and one exit status. */
export type FaultCode =
  | 'invalid-input'
  | 'not-found'
  | 'already-exists'
  | 'conflict'
  | 'precondition'
  | 'unauthenticated'
  | 'forbidden'
  | 'overloaded'
  | 'unavailable'
  | 'cancelled'
  | 'deadline'
  | 'unimplemented'
  | 'internal';

/** The one error type. Its message says where, what, and how to mend it; several faults take a line each. */
export class Fault extends Error {
  override readonly name = 'Fault';

  constructor(
    readonly code: FaultCode,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

export function invalidInput(message: string | readonly string[], cause?: unknown): Fault {
  return new Fault('invalid-input', typeof message === 'string' ? message : message.join('\n'), { cause });
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Anything thrown, as a fault. What was not foreseen is internal. */
export function toFault(error: unknown): Fault {
  if (error instanceof Fault) return error;
  const name = error instanceof Error ? error.name : '';
  const code = name === 'AbortError' ? 'cancelled' : name === 'TimeoutError' ? 'deadline' : 'internal';
  return new Fault(code, messageOf(error), { cause: error });
}

/** A field that the wire format lets a sender leave out, but the receiver needs. */
export function required<T>(value: T | null | undefined, field: string): T {
  if (value === undefined || value === null) throw invalidInput(`${field} is required.`);
  return value;
}
