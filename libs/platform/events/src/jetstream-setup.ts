import { messageOf } from '@doseg/fault';
import {
  AckPolicy,
  type Consumer,
  DiscardPolicy,
  type JetStreamManager,
  type NatsConnection,
  RetentionPolicy,
  StorageType,
  type StreamAPI,
  nanos,
} from 'nats';
import { DUPLICATE_WINDOW_MS } from './bus';
import { MAX_BYTES_REQUIRED, hasNoResponders, isNotFound, isRefusal, jetStreamCodeOf, refusal } from './nats-faults';
import type { NatsOptions } from './nats-options';
import { TOPICS, type Topic } from './topics';
import type { Subscription } from './transport';

/** For an account that requires a size, when none is set. */
const DEFAULT_STREAM_MIB = 64;

export type StreamOptions = Pick<NatsOptions, 'replicas' | 'streamMib'>;

export function administration(connection: NatsConnection): Promise<JetStreamManager> {
  return connection.jetstreamManager({ checkAPI: false });
}

/** Creates the streams that are missing. One that exists is left as its operator has set it, but may be enlarged. */
export async function ensureStreams(connection: NatsConnection, options: StreamOptions): Promise<void> {
  const { streams } = await administration(connection);
  for (const topic of TOPICS) {
    await ensureStream(streams, topic, options).catch((error: unknown) => {
      if (hasNoResponders(error)) throw refusal('streams: JetStream is not turned on', error);
      throw isRefusal(error) ? refusal(`the stream ${topic.stream}: ${messageOf(error)}`, error) : error;
    });
  }
}

async function ensureStream(
  streams: StreamAPI,
  topic: Topic,
  { replicas = 1, streamMib }: StreamOptions,
): Promise<void> {
  const maxBytes = streamMib === undefined ? -1 : streamMib * 2 ** 20;
  const held = (await unlessMissing(streams.info(topic.stream)))?.config;
  if (held) {
    if (held.max_bytes > 0 && held.max_bytes < maxBytes) await streams.update(topic.stream, { max_bytes: maxBytes });
    return;
  }
  const config = {
    name: topic.stream,
    subjects: [topic.subjects],
    retention: topic.kind === 'queue' ? RetentionPolicy.Workqueue : RetentionPolicy.Limits,
    storage: StorageType.File,
    discard: topic.dropsOldest ? DiscardPolicy.Old : DiscardPolicy.New,
    max_age: nanos(topic.keptMs ?? 0),
    duplicate_window: nanos(DUPLICATE_WINDOW_MS),
    num_replicas: replicas,
  };
  await streams.add({ ...config, max_bytes: maxBytes }).catch((error: unknown) => {
    if (jetStreamCodeOf(error) !== MAX_BYTES_REQUIRED) throw error;
    return streams.add({ ...config, max_bytes: DEFAULT_STREAM_MIB * 2 ** 20 });
  });
}

/** Creates the consumer if it is missing. One that exists is given the lease only on request. */
export async function ensureConsumer(
  connection: NatsConnection,
  { topic, name, leaseMs }: Subscription,
  { setLease }: { setLease: boolean },
): Promise<Consumer> {
  const { consumers } = await administration(connection);
  const lease = { ack_wait: nanos(leaseMs) };
  const held = (await unlessMissing(consumers.info(topic.stream, name)))?.config;
  if (!held) {
    await consumers.add(topic.stream, {
      ...lease,
      durable_name: name,
      ack_policy: AckPolicy.Explicit,
      max_deliver: -1,
    });
  } else if (setLease && held.ack_wait !== lease.ack_wait) await consumers.update(topic.stream, name, lease);
  return connection.jetstream().consumers.get(topic.stream, name);
}

function unlessMissing<Found>(lookUp: Promise<Found>): Promise<Found | undefined> {
  return lookUp.catch((error: unknown) => {
    if (!isNotFound(error)) throw error;
    return undefined;
  });
}
