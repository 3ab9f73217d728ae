import { Readable } from 'node:stream';
import { Fault } from '@doseg/fault';
import { traceHeaders } from '@doseg/telemetry';
import { Metadata } from '@grpc/grpc-js';
import type { CallOptions, RequestOf, ResponseOf, ServiceDefinition, Stream } from './call';
import { Channel, type ChannelOptions } from './channel';
import { ACTOR_HEADER } from './identity';
import { fromStatus } from './status';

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
  close(): void;
}

/** The token and the actor are those of every call that names none. */
export type ConnectOptions = ChannelOptions & Pick<CallOptions, 'token' | 'actor'>;

/** A connection to host:port. It opens with the first call, and spreads calls over all the addresses of the host. */
export function connect(address: string, defaults: ConnectOptions = {}): Connection {
  const channel = new Channel(address, defaults);
  return {
    client<Service extends ServiceDefinition>(service: Service) {
      const methods = Object.entries(service).map(([name, rpc]) => [
        name,
        (request: unknown, options: CallOptions = {}) => {
          const requests = rpc.requestStream ? (request as Stream<unknown>) : [request];
          const responses = call(channel, rpc, requests, metadataOf(options, defaults), options);
          return rpc.responseStream ? responses : onlyResponse(responses);
        },
      ]);
      return Object.fromEntries(methods) as Client<Service>;
    },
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

/** On the wire every kind of call is two streams, so one function serves all four. */
async function* call(
  channel: Channel,
  rpc: ServiceDefinition[string],
  requests: Stream<unknown>,
  metadata: Metadata,
  { signal, deadlineMs }: CallOptions,
): AsyncGenerator {
  const client = await channel.ready(deadlineMs, signal);
  if (signal?.aborted) throw fromStatus(signal.reason);
  const serialize = rpc.requestSerialize as (request: unknown) => Buffer;
  const stream = client.makeBidiStreamRequest(rpc.path, serialize, rpc.responseDeserialize, metadata, {
    deadline: deadlineMs,
  });
  const cancel = (): void => stream.cancel();
  signal?.addEventListener('abort', cancel);
  // A cancelled call still reports its status, by when nobody is listening.
  stream.on('error', () => undefined);
  const sending = Readable.from(requests).on('error', (error) => stream.destroy(error));
  sending.pipe(stream);
  try {
    yield* stream;
  } catch (error) {
    throw channel.explained(fromStatus(signal?.aborted ? signal.reason : error));
  } finally {
    signal?.removeEventListener('abort', cancel);
    sending.destroy();
    cancel();
  }
}

async function onlyResponse(responses: AsyncIterable<unknown>): Promise<unknown> {
  let only: unknown;
  for await (const response of responses) only = response;
  if (only === undefined) throw new Fault('internal', 'The service ended the call without an answer.');
  return only;
}
