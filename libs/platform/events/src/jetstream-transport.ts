import type { Logger } from '@doseg/telemetry';
import type { Consumer, NatsConnection, StreamState, Subscription as NatsSubscription } from 'nats';
import type { Message, StoredMessage } from './bus';
import { deliveryOf, messageOf, natsHeaders } from './jetstream-messages';
import { type StreamOptions, administration, ensureConsumer, ensureStreams } from './jetstream-setup';
import { isNotFound } from './nats-faults';
import { NatsLink } from './nats-link';
import { type NatsOptions, connectionOptions } from './nats-options';
import type { Topic } from './topics';
import { type Delivery, type Subscription, type Transport, topicOf } from './transport';

/** How long the server holds a request for a message. */
const PULL_MS = 10_000;

export class JetStreamTransport implements Transport {
  /** Forgotten after any failure or break, since the server may have lost its streams. */
  private streamsMade?: Promise<void>;

  static async open(options: NatsOptions, logger: Logger): Promise<JetStreamTransport> {
    return new JetStreamTransport(new NatsLink(await connectionOptions(options), logger), options);
  }

  private constructor(
    private readonly link: NatsLink,
    private readonly streamOptions: StreamOptions,
  ) {
    link.on('disconnected', () => (this.streamsMade = undefined));
  }

  get connected(): boolean {
    return this.link.connected;
  }

  onConnected(listener: () => void): () => void {
    this.link.on('connected', listener);
    return () => void this.link.off('connected', listener);
  }

  async publish(message: Message): Promise<void> {
    topicOf(message);
    const options = { msgID: message.id, headers: natsHeaders(message) };
    await this.withStreams((connection) => connection.jetstream().publish(message.subject, message.data, options));
  }

  subscribe(subscription: Subscription): ReturnType<Transport['subscribe']> {
    let known: Consumer | undefined;
    // Only once, so that the lease is that of the replica that started last, and replicas do not undo each other.
    let setLease = true;
    return (signal) =>
      this.withStreams(async (connection) => {
        const consumer = known ?? (await ensureConsumer(connection, subscription, { setLease }));
        setLease = false;
        // A consumer that the server no longer has is merely silent, so only a message proves that it is there.
        known = undefined;
        const delivery = await this.pull(consumer, signal);
        if (delivery) known = consumer;
        return delivery;
      });
  }

  latest(topic: Topic, count: number): Promise<StoredMessage[]> {
    return this.withStreams(async (connection) => {
      const { streams } = await administration(connection);
      const { state } = await streams.info(topic.stream);
      const found: StoredMessage[] = [];
      for (let seq = state.last_seq; seq >= Math.max(1, state.first_seq) && found.length < count; seq--) {
        try {
          const { subject, data, header, time } = await streams.getMessage(topic.stream, { seq });
          found.push({ ...messageOf(subject, data, header), time });
        } catch (error) {
          if (!isNotFound(error)) throw error;
        }
      }
      return found;
    });
  }

  async isNew(topic: Topic): Promise<boolean> {
    return (await this.stateOf(topic)).last_seq === 0;
  }

  async backlog(topic: Topic): Promise<number> {
    return (await this.stateOf(topic)).messages;
  }

  broadcast(subject: string, data: Uint8Array): void {
    if (this.connected) this.link.current?.publish(subject, data);
  }

  listen(subjects: string, listener: (data: Uint8Array) => void): () => void {
    let subscription: NatsSubscription | undefined;
    const subscribe = (connection: NatsConnection): void => {
      subscription = connection.subscribe(subjects, {
        callback: (error, message) => {
          if (!error) listener(message.data);
        },
      });
    };
    if (this.link.current) subscribe(this.link.current);
    this.link.on('opened', subscribe);
    return () => {
      this.link.off('opened', subscribe);
      subscription?.unsubscribe();
    };
  }

  close(): Promise<void> {
    return this.link.close();
  }

  private stateOf(topic: Topic): Promise<StreamState> {
    return this.withStreams(async (connection) => {
      const { streams } = await administration(connection);
      return (await streams.info(topic.stream)).state;
    });
  }

  private async pull(consumer: Consumer, signal: AbortSignal): Promise<Delivery | undefined> {
    const batch = await consumer.fetch({ max_messages: 1, expires: PULL_MS });
    const stop = (): void => batch.stop();
    signal.addEventListener('abort', stop);
    this.link.once('disconnected', stop);
    try {
      if (signal.aborted || !this.connected) stop();
      for await (const received of batch) return deliveryOf(received);
      return undefined;
    } finally {
      signal.removeEventListener('abort', stop);
      this.link.off('disconnected', stop);
      stop();
    }
  }

  private async withStreams<Result>(work: (connection: NatsConnection) => Promise<Result>): Promise<Result> {
    try {
      return await this.link.use(async (connection) => {
        await (this.streamsMade ??= ensureStreams(connection, this.streamOptions));
        return work(connection);
      });
    } catch (error) {
      this.streamsMade = undefined;
      throw error;
    }
  }
}
