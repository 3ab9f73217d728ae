import { once, setMaxListeners } from 'node:events';
import { Fault } from '@doseg/fault';
import type { ServerDuplexStream, UntypedHandleCall, sendUnaryData } from '@grpc/grpc-js';
import type { CallContext, ServiceDefinition, Stream } from './call';
import type { Handler } from './handlers';
import { claimedIdentity } from './identity';
import type { IncomingCall, Interceptor } from './interceptor';
import { toStatus } from './status';

type ServerCall = ServerDuplexStream<unknown, unknown> & { request?: unknown };

/** A handler in the callback form of grpc-js. */
export function toGrpcHandler(
  rpc: ServiceDefinition[string],
  handler: Handler,
  around: Interceptor,
): UntypedHandleCall {
  async function answer(call: ServerCall, reply: sendUnaryData<unknown>, context: CallContext): Promise<void> {
    const { signal } = context;
    try {
      signal.throwIfAborted();
      const result = handler(rpc.requestStream ? call.iterator({ destroyOnReturn: false }) : call.request, context);
      if (rpc.responseStream) await send(result as Stream<unknown>, call, signal);
      else reply(null, await result);
    } catch (error) {
      // Whatever a handler makes of being stopped, the reason for it is what counts.
      throw signal.aborted ? signal.reason : error;
    }
  }
  return (untyped: unknown, reply: sendUnaryData<unknown>) => {
    const call = untyped as ServerCall;
    around(incoming(rpc.path, call), ({ context }) => answer(call, reply, context)).catch((error: unknown) => {
      if (rpc.responseStream) call.emit('error', toStatus(error));
      else reply(toStatus(error));
    });
  };
}

function incoming(path: string, call: ServerCall): IncomingCall {
  const cancellation = new AbortController();
  // A handler may make many calls at once, and each listens to this.
  setMaxListeners(0, cancellation.signal);
  const deadlineMs = Number(call.getDeadline());
  call.once('cancelled', () => cancellation.abort(Date.now() >= deadlineMs ? DEADLINE_PASSED : CANCELLED));
  return {
    rpc: path.slice(1),
    context: {
      signal: cancellation.signal,
      deadlineMs: Number.isFinite(deadlineMs) ? deadlineMs : undefined,
      metadata: call.metadata,
      identity: claimedIdentity(call.metadata),
    },
    peer: call.getPeer(),
    certificate: call.getAuthContext().sslPeerCertificate,
    abort: (fault) => cancellation.abort(fault),
  };
}

// Made once: grpc-js reports every finished call as cancelled, and a stack trace for each would be costly.
const CANCELLED = new Fault('cancelled', 'The caller cancelled the call.');
const DEADLINE_PASSED = new Fault('deadline', 'The deadline has passed.');

async function send(responses: Stream<unknown>, call: ServerCall, signal: AbortSignal): Promise<void> {
  for await (const response of responses) {
    signal.throwIfAborted();
    if (!call.write(response)) await once(call, 'drain', { signal });
  }
  signal.throwIfAborted();
  call.end();
}
