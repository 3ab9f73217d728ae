import { Fault } from '@doseg/fault';
import { MAX_MESSAGE_BYTES, type Message, type Messaging } from './bus';
import { TOPICS, type Topic, matchesSubject } from './topics';

/** A message that one consumer holds. */
export interface Delivery {
  readonly message: Message;
  /** The same for every delivery of one stored message, on a bus whose leases can run out. */
  readonly key?: string;
  /** Counts its deliveries from 1. */
  readonly attempt: number;
  acknowledge(): void;
  handBack(delayMs: number): void;
  renewLease(): void;
}

export interface Subscription {
  readonly topic: Topic;
  readonly name: string;
  readonly leaseMs: number;
}

/** What differs between the two kinds of bus. Retries and parking are built on it once, for both. */
export interface Transport extends Messaging {
  /** Gives the function that waits for one message. That may give none, when the signal is aborted or after a while. */
  subscribe(subscription: Subscription): (signal: AbortSignal) => Promise<Delivery | undefined>;
}

/** The topic that stores a message. One that fits in none is a fault of the program. */
export function topicOf({ subject, data }: Message): Topic {
  const topic = TOPICS.find(({ subjects }) => matchesSubject(subjects, subject));
  if (!topic) throw new Fault('internal', `No topic stores the subject ${subject}.`);
  if (data.length > MAX_MESSAGE_BYTES) {
    throw new Fault('internal', `A message on ${subject} has ${data.length} bytes; the limit is ${MAX_MESSAGE_BYTES}.`);
  }
  return topic;
}
