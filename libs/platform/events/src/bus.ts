import type { Topic } from './topics';

/** A message with the id of an earlier one is dropped for this long. */
export const DUPLICATE_WINDOW_MS = 120_000;
/** NATS's default limit of 1 MiB, less room for headers. */
export const MAX_MESSAGE_BYTES = 1_000_000;

export interface Message {
  readonly subject: string;
  /** Empty when another system sent none. */
  readonly id: string;
  readonly data: Uint8Array;
  /** With names in lower case. `traceparent` and `tracestate` carry the W3C trace context. */
  readonly headers: Readonly<Record<string, string>>;
}

export interface StoredMessage extends Message {
  readonly time: Date;
}

export interface ConsumerOptions {
  readonly topic: Topic;
  /** Consumers of one name share the work, in any number of processes, and go on where the last one stopped. */
  readonly name: string;
  /**
   * Returning acknowledges the message. It may come twice, and out of order. What happens after a throw depends on the fault:
   * invalid input parks it; an unavailable or overloaded dependency is waited for without limit; any other is retried.
   * The signal is aborted when the consumer stops.
   */
  readonly handle: (message: Message, signal: AbortSignal) => Promise<void>;
  /** Runs before a message is parked. If it throws, the message comes again. */
  readonly onParked?: (message: Message, reason: string, signal: AbortSignal) => Promise<void>;
  /** Messages in hand at once. Default: 1. */
  readonly concurrency?: number;
  /** Deliveries after which a failure parks the message. Default: 5. */
  readonly maxAttempts?: number;
  /** The wait before the second attempt. It doubles with each, up to 16 times. Default: 500. */
  readonly retryDelayMs?: number;
  /** How long after its consumer dies a message goes to another. Default: 10,000. */
  readonly leaseMs?: number;
  /**
   * For a queue: after waiting this long for a dependency, a message goes to the back as a new one. So it holds up
   * no other, and a replica that can reach the dependency may take it. By default it keeps its place.
   */
  readonly requeueAfterMs?: number;
  /** While true, no message is taken. */
  readonly isPaused?: () => boolean;
}

export interface Consumer {
  /** Takes no more, gives what is in hand `graceMs` to finish, and hands the rest back for another consumer. */
  stop(graceMs?: number): Promise<void>;
}

/**
 * What both kinds of bus do themselves. The methods that return a promise fail as `unavailable` while NATS is away,
 * as `overloaded` when a stream is full, and as `precondition` when NATS refuses what Doseg needs.
 */
export interface Messaging {
  readonly connected: boolean;
  /** Calls back after each connection and reconnection. Gives the function that stops it. */
  onConnected(listener: () => void): () => void;
  /** Resolves once the message is stored. Messages that are published together keep their order. */
  publish(message: Message): Promise<void>;
  /** The last messages of a log, newest first. */
  latest(topic: Topic, count: number): Promise<StoredMessage[]>;
  /** Whether a log has never held a message, as after a loss of state. One whose messages have expired is not new. */
  isNew(topic: Topic): Promise<boolean>;
  /** The messages of a queue that are waiting or in hand. */
  backlog(topic: Topic): Promise<number>;
  /** Reaches whoever is listening at this moment, and nobody else. */
  broadcast(subject: string, data: Uint8Array): void;
  /** Hears what is broadcast or published from now on, with no guarantee. Gives the function that stops it. */
  listen(subjects: string, listener: (data: Uint8Array) => void): () => void;
  close(): Promise<void>;
}

export interface Bus extends Messaging {
  consume(options: ConsumerOptions): Consumer;
}
