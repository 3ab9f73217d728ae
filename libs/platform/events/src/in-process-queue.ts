import { EventEmitter, once } from 'node:events';
import type { Message } from './bus';
import type { Delivery } from './transport';

/** The messages that the consumers of one name have yet to handle. They share one life, so a lease never runs out. */
export class InProcessQueue {
  private readonly waiting: { message: Message; attempt: number }[] = [];
  private readonly arrivals = new EventEmitter().setMaxListeners(0);
  private unacknowledged = 0;

  get size(): number {
    return this.unacknowledged;
  }

  add(message: Message): void {
    this.unacknowledged++;
    this.offer(message, 1);
  }

  async next(signal: AbortSignal): Promise<Delivery | undefined> {
    if (this.waiting.length === 0) await once(this.arrivals, 'message', { signal }).catch(() => undefined);
    const taken = signal.aborted ? undefined : this.waiting.shift();
    return (
      taken && {
        ...taken,
        acknowledge: () => {
          this.unacknowledged--;
        },
        handBack: (delayMs) => void setTimeout(() => this.offer(taken.message, taken.attempt + 1), delayMs).unref(),
        renewLease: () => undefined,
      }
    );
  }

  private offer(message: Message, attempt: number): void {
    this.waiting.push({ message, attempt });
    this.arrivals.emit('message');
  }
}
