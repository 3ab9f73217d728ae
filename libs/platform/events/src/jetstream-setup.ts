import {
  AckPolicy,
  type Consumer,
  DiscardPolicy,
  type JetStreamManager,
  type NatsConnection,
  RetentionPolicy,
  StorageType,
  type StreamAPI,
  type StreamConfig,
  nanos,
} from 'nats';
import { DUPLICATE_WINDOW_MS } from './bus';
import { isNotFound, requiresMaxBytes, streamFault } from './nats-faults';
import type { NatsOptions } from './nats-options';
import { TOPICS, type Topic } from './topics';
import type { Subscription } from './transport';

const MIB = 2 ** 20;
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
    const held = (await unlessMissing(streams.info(topic.stream)))?.config;
    await (held ? enlarge(streams, held, options) : create(streams, topic, options)).catch((error: unknown) => {
      throw streamFault(topic.stream, error);
    });
  }
}

async function enlarge(streams: StreamAPI, held: StreamConfig, { streamMib = 0 }: StreamOptions): Promise<void> {
  const maxBytes = streamMib * MIB;
  if (held.max_bytes > 0 && held.max_bytes < maxBytes) await streams.update(held.name, { max_bytes: maxBytes });
}

async function create(streams: StreamAPI, topic: Topic, { replicas = 1, streamMib }: StreamOptions): Promise<void> {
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
  await streams
    .add({ ...config, max_bytes: streamMib === undefined ? -1 : streamMib * MIB })
    .catch((error: unknown) => {
      if (!requiresMaxBytes(error)) throw error;
      return streams.add({ ...config, max_bytes: DEFAULT_STREAM_MIB * MIB });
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
