import type { CallContext, RequestOf, ResponseOf, ServiceDefinition, Stream } from './call';

/**
 * A service as async functions: a streamed side is an iterable, and a thrown fault becomes its status.
 * A stream of requests must state its own length: a Node.js caller that cancels ends its stream first, as if whole.
 */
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
