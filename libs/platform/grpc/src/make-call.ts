import { Readable } from 'node:stream';
import type { Metadata } from '@grpc/grpc-js';
import type { CallOptions, ServiceDefinition, Stream } from './call';
import type { Channel } from './channel';
import { fromStatus } from './status';
import { explained, silenceFault } from './transport-faults';

/** On the wire every kind of call is two streams, so one function serves all four. */
export async function* makeCall(
  channel: Channel,
  rpc: ServiceDefinition[string],
  requests: Stream<unknown>,
  metadata: Metadata,
  { signal, deadlineMs, repeatable }: CallOptions & { readonly repeatable: boolean },
): AsyncGenerator {
  const dialled = await channel.ready(deadlineMs, signal);
  const startMs = performance.now();
  if (signal?.aborted) throw fromStatus(signal.reason);
  const serialize = rpc.requestSerialize as (request: unknown) => Buffer;
  const stream = dialled.client.makeBidiStreamRequest(rpc.path, serialize, rpc.responseDeserialize, metadata, {
    deadline: deadlineMs,
  });
  const cancel = (): void => stream.cancel();
  signal?.addEventListener('abort', cancel);
  // A cancelled call still reports its status, by when nobody is listening.
  stream.on('error', () => undefined);
  const sending = rpc.requestStream ? Readable.from(requests).on('error', (error) => stream.destroy(error)) : undefined;
  if (sending) sending.pipe(stream);
  else stream.end((requests as unknown[])[0]);
  try {
    for await (const response of stream) {
      repeatable = false;
      yield response;
    }
  } catch (error) {
    if (signal?.aborted) throw fromStatus(signal.reason);
    const fault = fromStatus(error);
    const metSilence = dialled.watched.droppedSince(stream.getPeer(), startMs) || dialled.givenUp;
    if (fault.code !== 'unavailable' || !metSilence) throw explained(fault, channel.address);
    if (!repeatable || !channel.isConnected()) throw silenceFault(channel.address, fault);
    yield* makeCall(channel, rpc, requests, metadata, { signal, deadlineMs, repeatable: false });
  } finally {
    signal?.removeEventListener('abort', cancel);
    sending?.destroy();
    cancel();
  }
}
