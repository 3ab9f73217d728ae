import { setImmediate } from 'node:timers/promises';
import { LRUCache } from 'lru-cache';
import { DUPLICATE_WINDOW_MS, type Message, type StoredMessage } from './bus';
import { InProcessQueue } from './in-process-queue';
import { type Topic, matchesSubject } from './topics';
import { type Subscription, type Transport, topicOf } from './transport';

const MAX_LOG_LENGTH = 10_000;

interface Stream {
  readonly log: StoredMessage[];
  readonly queues: Map<string, InProcessQueue>;
}

/** The bus of one process. It starts empty, as a NATS server does that has lost its state. */
export class InProcessTransport implements Transport {
  readonly connected = true;
  private readonly streams = new Map<Topic, Stream>();
  private readonly listeners = new Set<{ subjects: string; listener: (data: Uint8Array) => void }>();
  private readonly recentIds = new LRUCache<string, true>({ max: MAX_LOG_LENGTH, ttl: DUPLICATE_WINDOW_MS });

  onConnected(): () => void {
    return () => undefined;
  }

  // Asynchronous throughout, so that a fault is a rejection and a long run of messages lets other work in.
  async publish(message: Message): Promise<void> {
    await setImmediate();
    const topic = topicOf(message);
    this.broadcast(message.subject, message.data);
    const key = `${topic.stream} ${message.id}`;
    if (message.id !== '' && this.recentIds.has(key)) return;
    this.recentIds.set(key, true);

    const { log, queues } = this.stream(topic);
    if (topic.kind === 'log' && log.push({ ...message, time: new Date() }) > MAX_LOG_LENGTH) log.shift();
    for (const queue of topic.kind === 'log' ? queues.values() : [this.queue(topic, '')]) queue.add(message);
  }

  subscribe({ topic, name }: Subscription): ReturnType<Transport['subscribe']> {
    const queue = this.queue(topic, topic.kind === 'queue' ? '' : name);
    return (signal) => queue.next(signal);
  }

  latest(topic: Topic, count: number): Promise<StoredMessage[]> {
    return Promise.resolve(this.stream(topic).log.slice(-count).reverse());
  }

  isNew(topic: Topic): Promise<boolean> {
    return Promise.resolve(this.stream(topic).log.length === 0);
  }

  backlog(topic: Topic): Promise<number> {
    return Promise.resolve(this.queue(topic, '').size);
  }

  broadcast(subject: string, data: Uint8Array): void {
    for (const { subjects, listener } of this.listeners) if (matchesSubject(subjects, subject)) listener(data);
  }

  listen(subjects: string, listener: (data: Uint8Array) => void): () => void {
    const entry = { subjects, listener };
    this.listeners.add(entry);
    return () => void this.listeners.delete(entry);
  }

  close(): Promise<void> {
    this.listeners.clear();
    return Promise.resolve();
  }

  private stream(topic: Topic): Stream {
    const stream = this.streams.get(topic) ?? { log: [], queues: new Map<string, InProcessQueue>() };
    this.streams.set(topic, stream);
    return stream;
  }

  private queue(topic: Topic, name: string): InProcessQueue {
    const { log, queues } = this.stream(topic);
    let queue = queues.get(name);
    if (!queue) {
      queues.set(name, (queue = new InProcessQueue()));
      for (const message of log) queue.add(message);
    }
    return queue;
  }
}
