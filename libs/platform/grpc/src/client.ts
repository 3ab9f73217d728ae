import { Fault } from '@doseg/fault';
import { traceHeaders } from '@doseg/telemetry';
import { Metadata } from '@grpc/grpc-js';
import type { CallOptions, RequestOf, ResponseOf, ServiceDefinition, Stream } from './call';
import { Channel, type ChannelOptions } from './channel';
import { ACTOR_HEADER } from './identity';
import { makeCall } from './make-call';

/** A service as async functions: a streamed side is an iterable, and a status becomes a thrown fault. */
export type Client<Service extends ServiceDefinition> = {
  [Name in keyof Service]: (
    request: Service[Name]['requestStream'] extends true ? Stream<RequestOf<Service[Name]>> : RequestOf<Service[Name]>,
    options?: CallOptions,
  ) => Service[Name]['responseStream'] extends true
    ? AsyncIterable<ResponseOf<Service[Name]>>
    : Promise<ResponseOf<Service[Name]>>;
};

export interface Connection {
  client<Service extends ServiceDefinition>(service: Service): Client<Service>;
  /** Whether it is connected, and no server that it is connected to is late with a sign of life. */
  isAnswering(): boolean;
  /** Whether its last server was given up as silent, and none has answered since. Asking makes it connect. */
  isSilent(): boolean;
  close(): void;
}

/** The token and the actor are those of every call that names none. */
export interface ConnectOptions extends ChannelOptions, Pick<CallOptions, 'token' | 'actor'> {
  /** Whether an RPC changes nothing. If its server goes silent before the first response, another is then asked. */
  readonly isRepeatable?: (rpc: string) => boolean;
}

/** A connection to host:port. It opens with the first call, and spreads calls over all the addresses of the host. */
export function connect(address: string, defaults: ConnectOptions = {}): Connection {
  const channel = new Channel(address, defaults);
  return {
    client<Service extends ServiceDefinition>(service: Service) {
      const methods = Object.entries(service).map(([name, rpc]) => [
        name,
        (request: unknown, options: CallOptions = {}) => {
          const requests = rpc.requestStream ? (request as Stream<unknown>) : [request];
          const metadata = metadataOf(options, defaults);
          const repeatable = !rpc.requestStream && (defaults.isRepeatable?.(rpc.path.slice(1)) ?? false);
          const responses = makeCall(channel, rpc, requests, metadata, { ...options, repeatable });
          return rpc.responseStream ? responses : onlyResponse(responses);
        },
      ]);
      return Object.fromEntries(methods) as Client<Service>;
    },
    isAnswering: () => channel.isAnswering(),
    isSilent: () => channel.isSilent(),
    close: () => channel.close(),
  };
}

function metadataOf(options: CallOptions, defaults: ConnectOptions): Metadata {
  const { token = defaults.token, actor = defaults.actor } = options;
  const metadata = new Metadata();
  // grpc-js would quote a malformed token in its error.
  if (token && !/^[!-~]+$/.test(token)) throw new Fault('unauthenticated', 'The token has characters that none has.');
  if (token) metadata.set('authorization', `Bearer ${token}`);
  if (actor) metadata.set(ACTOR_HEADER, encodeURIComponent(Buffer.from(actor).toString()));
  for (const [name, value] of Object.entries(traceHeaders())) metadata.set(name, value);
  return metadata;
}

async function onlyResponse(responses: AsyncIterable<unknown>): Promise<unknown> {
  let only: unknown;
  for await (const response of responses) only = response;
  if (only === undefined) throw new Fault('internal', 'The service ended the call without an answer.');
  return only;
}
