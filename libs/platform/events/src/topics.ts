const DAY_MS = 86_400_000;

/** Subjects whose messages are stored. In JetStream each topic is a stream. */
export interface Topic {
  readonly stream: string;
  /** One subject, or a prefix that ends in `>`. */
  readonly subjects: string;
  /** A log gives every message to each of its consumers. A queue has one consumer, and drops what it has handled. */
  readonly kind: 'log' | 'queue';
  /** Absent to keep messages until they are handled. */
  readonly keptMs?: number;
  /** Whether a full stream drops its oldest messages. By default it refuses new ones, and so loses none. */
  readonly dropsOldest?: boolean;
}

export const EVENTS = {
  stream: 'DOSEG_EVENTS',
  subjects: 'doseg.events.v1.>',
  kind: 'log',
  keptMs: 7 * DAY_MS,
} as const satisfies Topic;
export const JOBS: Topic = { stream: 'DOSEG_JOBS', subjects: 'doseg.jobs.v1', kind: 'queue' };
export const SUBMISSIONS: Topic = { stream: 'DOSEG_SUBMISSIONS', subjects: 'doseg.submissions.v1', kind: 'queue' };
export const PARKED: Topic = {
  stream: 'DOSEG_PARKED',
  subjects: 'doseg.parked.v1.>',
  kind: 'log',
  keptMs: 90 * DAY_MS,
  // A message that could not be parked would come again for ever.
  dropsOldest: true,
};
export const TOPICS: readonly Topic[] = [EVENTS, JOBS, SUBMISSIONS, PARKED];

/** Broadcast, and never stored. */
export const PROGRESS_SUBJECT = 'doseg.progress.v1';

/** A subject under a topic's prefix. */
export function subjectIn(topic: Topic, name: string): string {
  return `${topic.subjects.slice(0, -1)}${name}`;
}

export function matchesSubject(pattern: string, subject: string): boolean {
  return pattern.endsWith('>') ? subject.startsWith(pattern.slice(0, -1)) : pattern === subject;
}
