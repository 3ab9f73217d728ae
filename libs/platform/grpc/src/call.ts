import type { Metadata, MethodDefinition } from '@grpc/grpc-js';
import type { Identity } from './identity';

/** What a caller may attach to a call. A handler passes its own context on, so that both limits reach every service. */
export interface CallOptions {
  readonly signal?: AbortSignal;
  /** Milliseconds since the epoch. */
  readonly deadlineMs?: number;
  /** A bearer token, in place of the connection's. */
  readonly token?: string;
  /** The caller's name, in place of the connection's. Only a server without authentication heeds it. */
  readonly actor?: string;
}

/** What a handler knows of the call that it serves. It holds no token: onward calls are made in the service's name. */
export interface CallContext extends Pick<CallOptions, 'deadlineMs'> {
  /** Aborted when the caller cancels or the deadline passes. */
  readonly signal: AbortSignal;
  readonly metadata: Metadata;
  readonly identity: Identity;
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
