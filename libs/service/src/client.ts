import { Readable } from 'node:stream';
import { Fault } from '@doseg/fault';
import { Client as GrpcClient, Metadata, credentials } from '@grpc/grpc-js';
import type { CallOptions, RequestOf, ResponseOf, ServiceDefinition, Stream } from './call';
import { fromStatus } from './status';
import { TRANSPORT_OPTIONS } from './transport';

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

/** A connection to host:port. It opens with the first call. */
export function connect(address: string): Connection {
  const channel = new GrpcClient(address, credentials.createInsecure(), {
    ...TRANSPORT_OPTIONS,
    'grpc.enable_http_proxy': 0,
  });
  return {
    client<Service extends ServiceDefinition>(service: Service) {
      const methods = Object.entries(service).map(([name, rpc]) => [
        name,
        (request: unknown, options: CallOptions = {}) => {
          const responses = call(channel, rpc, rpc.requestStream ? (request as Stream<unknown>) : [request], options);
          return rpc.responseStream ? responses : onlyResponse(responses);
        },
      ]);
      return Object.fromEntries(methods) as Client<Service>;
    },
    close: () => channel.close(),
  };
}

/** On the wire every kind of call is two streams, so one function serves all four. */
async function* call(
  channel: GrpcClient,
  rpc: ServiceDefinition[string],
  requests: Stream<unknown>,
  { signal, deadlineMs }: CallOptions,
): AsyncGenerator {
  if (signal?.aborted) throw fromStatus(signal.reason);
  const serialize = rpc.requestSerialize as (request: unknown) => Buffer;
  const stream = channel.makeBidiStreamRequest(rpc.path, serialize, rpc.responseDeserialize, new Metadata(), {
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
    throw fromStatus(signal?.aborted ? signal.reason : error);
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
