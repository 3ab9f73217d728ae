import type { Socket } from 'node:net';
import type { PeerCertificate } from 'node:tls';
import type { Fault } from '@doseg/fault';
import type { CallContext } from './call';

export interface IncomingCall {
  /** Such as `doseg.terrain.v1.TerrainService/GetDataset`. */
  readonly rpc: string;
  readonly context: CallContext;
  /** The caller's host:port. */
  readonly peer: string;
  /** The caller's certificate, if it has one that the server's authority signed. */
  readonly certificate?: PeerCertificate;
  /** Aborts the context's signal, and makes the fault the call's status. */
  readonly abort: (fault: Fault) => void;
  /** The connection that it came over, while that is open. */
  readonly socket?: Socket;
}

/** Runs around a whole call, streams included. It refuses the call by throwing before `proceed`. */
export type Interceptor = (call: IncomingCall, proceed: (call: IncomingCall) => Promise<void>) => Promise<void>;

/** The first is the outermost. */
export function chain(interceptors: readonly Interceptor[]): Interceptor {
  return interceptors.reduceRight<Interceptor>(
    (inner, outer) => (call, proceed) => outer(call, (passed) => inner(passed, proceed)),
    (call, proceed) => proceed(call),
  );
}
