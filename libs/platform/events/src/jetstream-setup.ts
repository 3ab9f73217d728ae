import {
  AckPolicy,
  type Consumer,
  DiscardPolicy,
  type JetStreamManager,
  type NatsConnection,
  NatsError,
  RetentionPolicy,
  StorageType,
  nanos,
} from 'nats';
import { DUPLICATE_WINDOW_MS } from './bus';
import { TOPICS, type Topic } from './topics';
import type { Subscription } from './transport';

export function isNotFound(error: unknown): boolean {
  return error instanceof NatsError && error.api_error?.code === 404;
}

export function administration(connection: NatsConnection): Promise<JetStreamManager> {
  return connection.jetstreamManager({ checkAPI: false });
}

/** Creates the streams that are missing. One that exists is left as its operator has set it. */
export async function ensureStreams(connection: NatsConnection, replicas: number): Promise<void> {
  const { streams } = await administration(connection);
  const create = (topic: Topic): Promise<unknown> =>
    streams.add({
      name: topic.stream,
      subjects: [topic.subjects],
      retention: topic.kind === 'queue' ? RetentionPolicy.Workqueue : RetentionPolicy.Limits,
      storage: StorageType.File,
      discard: DiscardPolicy.Old,
      max_age: nanos(topic.keptMs ?? 0),
      duplicate_window: nanos(DUPLICATE_WINDOW_MS),
      num_replicas: replicas,
    });
  for (const topic of TOPICS) await orElse(streams.info(topic.stream), () => create(topic));
}

export async function ensureConsumer(
  connection: NatsConnection,
  { topic, name, leaseMs }: Subscription,
): Promise<Consumer> {
  const { consumers } = await administration(connection);
  const config = { durable_name: name, ack_policy: AckPolicy.Explicit, ack_wait: nanos(leaseMs), max_deliver: -1 };
  await orElse(consumers.info(topic.stream, name), () => consumers.add(topic.stream, config));
  return connection.jetstream().consumers.get(topic.stream, name);
}

async function orElse(lookUp: Promise<unknown>, create: () => Promise<unknown>): Promise<void> {
  try {
    await lookUp;
  } catch (error) {
    if (!isNotFound(error)) throw error;
    await create();
  }
}
