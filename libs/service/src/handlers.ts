import { once } from 'node:events';
import type { ServerDuplexStream, UntypedHandleCall, sendUnaryData } from '@grpc/grpc-js';
import type { CallContext, RequestOf, ResponseOf, ServiceDefinition, Stream } from './call';
import { claimedIdentity } from './identity';
import { toStatus } from './status';

/** A service as async functions: a streamed side is an iterable, and a thrown fault becomes its status. */
export type Handlers<Service extends ServiceDefinition> = {
  [Name in keyof Service]: (
    request: Service[Name]['requestStream'] extends true
      ? AsyncIterable<RequestOf<Service[Name]>>
      : RequestOf<Service[Name]>,
    call: CallContext,
  ) => Service[Name]['responseStream'] extends true
    ? Stream<ResponseOf<Service[Name]>>
    : Promise<ResponseOf<Service[Name]>> | ResponseOf<Service[Name]>;
};

export type Handler = (request: unknown, call: CallContext) => unknown;

/** A service ready to be served. */
export interface ServiceBinding {
  readonly definition: ServiceDefinition;
  readonly handlers: Record<string, Handler>;
}

export function bindService<Service extends ServiceDefinition>(
  definition: Service,
  handlers: Handlers<Service>,
): ServiceBinding {
  return { definition, handlers: handlers as Record<string, Handler> };
}

type ServerCall = ServerDuplexStream<unknown, unknown> & { request?: unknown };

/** A handler in the callback form of grpc-js. */
export function toGrpcHandler(rpc: ServiceDefinition[string], handler: Handler): UntypedHandleCall {
  async function serve(call: ServerCall, reply: sendUnaryData<unknown>): Promise<void> {
    const context = contextOf(call);
    try {
      const request = rpc.requestStream ? call.iterator({ destroyOnReturn: false }) : call.request;
      const result = handler(request, context);
      if (rpc.responseStream) await send(result as Stream<unknown>, call, context.signal);
      else reply(null, await result);
    } catch (error) {
      if (rpc.responseStream) call.emit('error', toStatus(error));
      else reply(toStatus(error));
    }
  }
  return (call: unknown, reply: sendUnaryData<unknown>) => void serve(call as ServerCall, reply);
}

function contextOf(call: ServerCall): CallContext {
  const cancellation = new AbortController();
  call.once('cancelled', () => cancellation.abort());
  const deadlineMs = Number(call.getDeadline());
  return {
    signal: cancellation.signal,
    deadlineMs: Number.isFinite(deadlineMs) ? deadlineMs : undefined,
    metadata: call.metadata,
    identity: claimedIdentity(call.metadata),
  };
}

async function send(responses: Stream<unknown>, call: ServerCall, signal: AbortSignal): Promise<void> {
  for await (const response of responses) {
    signal.throwIfAborted();
    if (!call.write(response)) await once(call, 'drain', { signal });
  }
  call.end();
}
