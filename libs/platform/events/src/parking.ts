import { randomUUID } from 'node:crypto';
import { MAX_MESSAGE_BYTES, type Message, type Messaging } from './bus';
import { PARKED, subjectIn } from './topics';

const MAX_REASON_LENGTH = 1000;

export interface ParkedMessage {
  readonly subject: string;
  readonly consumer: string;
  readonly reason: string;
  readonly time: Date;
  readonly data: Uint8Array;
}

export function park(bus: Messaging, message: Message, consumer: string, reason: string): Promise<void> {
  return bus.publish({
    subject: subjectIn(PARKED, consumer),
    id: randomUUID(),
    data: message.data.subarray(0, MAX_MESSAGE_BYTES),
    headers: {
      'doseg-subject': message.subject,
      // A header holds one line.
      'doseg-reason': reason.slice(0, MAX_REASON_LENGTH).replace(/\p{Cc}+/gu, ' '),
    },
  });
}

/** The last messages that were parked, newest first. */
export async function parkedMessages(bus: Messaging, count: number): Promise<ParkedMessage[]> {
  return (await bus.latest(PARKED, count)).map(({ subject, headers, time, data }) => {
    const { 'doseg-subject': original = '', 'doseg-reason': reason = '' } = headers as Partial<typeof headers>;
    return { subject: original, consumer: subject.slice(subjectIn(PARKED, '').length), reason, time, data };
  });
}
