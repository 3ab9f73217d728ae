import type { Metadata, MethodDefinition } from '@grpc/grpc-js';

/** What a caller may attach to a call. A handler passes its own context on, so that both limits reach every service. */
export interface CallOptions {
  readonly signal?: AbortSignal;
  /** Milliseconds since the epoch. */
  readonly deadlineMs?: number;
}

/** What a handler knows of the call that it serves. */
export interface CallContext extends CallOptions {
  /** Aborted when the caller cancels or the deadline passes. */
  readonly signal: AbortSignal;
  readonly metadata: Metadata;
}

/** A service as ts-proto describes it. */
export type ServiceDefinition = Record<
  string,
  Omit<MethodDefinition<never, unknown>, 'requestDeserialize' | 'responseSerialize'> & {
    requestDeserialize(bytes: Buffer): unknown;
    responseSerialize(response: never): Buffer;
  }
>;

export type RequestOf<Rpc extends ServiceDefinition[string]> = ReturnType<Rpc['requestDeserialize']>;
export type ResponseOf<Rpc extends ServiceDefinition[string]> = ReturnType<Rpc['responseDeserialize']>;

export type Stream<T> = AsyncIterable<T> | Iterable<T>;
