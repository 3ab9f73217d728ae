import { randomUUID } from 'node:crypto';
import { type FaultCode, toFault } from '@doseg/fault';
import { type Logger, inSpan } from '@doseg/telemetry';
import type { ConsumerOptions, Message, Messaging } from './bus';
import { park } from './parking';
import { pause } from './pause';
import type { Delivery } from './transport';

/** Faults that say nothing about the message. An outage, however long, must not park the work that it holds up. */
const PASSING_FAULTS: readonly FaultCode[] = ['unavailable', 'overloaded', 'cancelled'];

/** Handles a delivery, and decides what becomes of it: it is acknowledged, tried again, queued anew or parked. */
export class Settler {
  constructor(
    private readonly bus: Messaging,
    private readonly options: ConsumerOptions & { readonly maxAttempts: number; readonly retryDelayMs: number },
    private readonly logger: Logger,
    private readonly stopping: AbortSignal,
  ) {}

  settle(delivery: Delivery): Promise<void> {
    return this.attempt(delivery).catch((err: unknown) => {
      this.logger.warn({ err }, 'Cannot park a message; it will come again.');
      delivery.handBack(this.delayMs(delivery.attempt));
    });
  }

  private async attempt(delivery: Delivery): Promise<void> {
    const { attempt, message } = delivery;
    const { maxAttempts, requeueAfterMs = Infinity } = this.options;
    // A message that takes its process down never throws. The margin is for restarts that it did not cause.
    if (attempt > 2 * maxAttempts)
      return this.park(delivery, `It was delivered ${attempt - 1} times, and never finished.`);
    const requeueAtMs = performance.now() + requeueAfterMs;
    try {
      await this.outlastingOutages(
        () => this.handle(message),
        async () => performance.now() >= requeueAtMs && (await this.requeue(message)),
      );
      delivery.acknowledge();
    } catch (error) {
      const fault = toFault(error);
      if (this.stopping.aborted) delivery.handBack(0);
      else if (fault.code === 'invalid-input' || attempt >= maxAttempts) await this.park(delivery, fault.message);
      else {
        this.logger.warn({ err: fault, attempt }, 'A message failed, and will be tried again.');
        delivery.handBack(this.delayMs(attempt));
      }
    }
  }

  private handle(message: Message): Promise<void> {
    const span = { kind: 'consumer', parent: message.headers } as const;
    return inSpan(`process ${message.subject}`, span, () => this.options.handle(message, this.stopping));
  }

  /** As a new message, since handing this one back would count as a delivery. Says whether the bus took it. */
  private requeue(message: Message): Promise<boolean> {
    return this.bus.publish({ ...message, id: randomUUID() }).then(
      () => true,
      () => false,
    );
  }

  private async park(delivery: Delivery, reason: string): Promise<void> {
    const { name, onParked } = this.options;
    await this.outlastingOutages(async () => onParked?.(delivery.message, reason, this.stopping));
    await park(this.bus, delivery.message, name, reason);
    delivery.acknowledge();
    this.logger.error({ subject: delivery.message.subject, reason }, 'A message was parked.');
  }

  /** Repeats work through passing faults, until it is done or has been passed on. */
  private async outlastingOutages(work: () => Promise<void>, passOn?: () => Promise<boolean>): Promise<void> {
    for (let attempt = 1; ; attempt++) {
      this.stopping.throwIfAborted();
      try {
        await work();
        return;
      } catch (error) {
        if (this.stopping.aborted || !PASSING_FAULTS.includes(toFault(error).code)) throw error;
        if (attempt === 1) this.logger.warn({ err: error }, 'Waiting for a service that a message needs.');
        if (await passOn?.()) return;
        await pause(this.delayMs(attempt) / 4, this.stopping);
      }
    }
  }

  private delayMs(attempt: number): number {
    return this.options.retryDelayMs * 2 ** Math.min(attempt - 1, 4);
  }
}
