import { setMaxListeners } from 'node:events';
import { type FaultCode, toFault } from '@doseg/fault';
import { type Logger, inSpan } from '@doseg/telemetry';
import type { Consumer, ConsumerOptions, Message } from './bus';
import { park } from './parking';
import { pause } from './pause';
import type { Delivery, Transport } from './transport';

/** Faults that say nothing about the message. An outage, however long, must not park the work that it holds up. */
const PASSING_FAULTS: readonly FaultCode[] = ['unavailable', 'overloaded', 'cancelled'];
const DEFAULTS = { concurrency: 1, maxAttempts: 5, retryDelayMs: 500, leaseMs: 10_000 };
const RESUBSCRIBE_DELAY_MS = 250;

/** Takes a message only when it has room for one, so that replicas share the work by their speed. */
export class PullConsumer implements Consumer {
  private readonly options: ConsumerOptions & typeof DEFAULTS;
  private readonly taking = new AbortController();
  private readonly working = new AbortController();
  private readonly inHand = new Set<Promise<void>>();
  private readonly finished: Promise<void>;

  constructor(
    private readonly transport: Transport,
    options: ConsumerOptions,
    private readonly logger: Logger,
  ) {
    this.options = {
      ...options,
      concurrency: options.concurrency ?? DEFAULTS.concurrency,
      maxAttempts: options.maxAttempts ?? DEFAULTS.maxAttempts,
      retryDelayMs: options.retryDelayMs ?? DEFAULTS.retryDelayMs,
      leaseMs: options.leaseMs ?? DEFAULTS.leaseMs,
    };
    setMaxListeners(0, this.working.signal);
    this.finished = this.run();
  }

  async stop(graceMs = 0): Promise<void> {
    this.taking.abort();
    const timer = setTimeout(() => this.working.abort(), graceMs);
    await this.finished;
    clearTimeout(timer);
  }

  private async run(): Promise<void> {
    const next = this.transport.subscribe(this.options);
    const { signal } = this.taking;
    while (!signal.aborted) {
      try {
        const delivery = await next(signal);
        if (delivery) this.begin(delivery);
      } catch (err) {
        this.logger[this.transport.connected ? 'warn' : 'debug']({ err }, 'Cannot take a message.');
        await pause(RESUBSCRIBE_DELAY_MS, signal);
      }
      if (this.inHand.size >= this.options.concurrency) await Promise.race(this.inHand);
    }
    await Promise.all(this.inHand);
  }

  private begin(delivery: Delivery): void {
    const renewal = setInterval(() => delivery.renewLease(), this.options.leaseMs / 4);
    const work = this.settle(delivery)
      .catch((err: unknown) => {
        this.logger.warn({ err }, 'Cannot park a message; it will come again.');
        delivery.handBack(this.delayMs(delivery.attempt));
      })
      .finally(() => {
        clearInterval(renewal);
        this.inHand.delete(work);
      });
    this.inHand.add(work);
  }

  private async settle(delivery: Delivery): Promise<void> {
    const { attempt, message } = delivery;
    const { maxAttempts } = this.options;
    // A message that takes its process down never throws. The margin is for restarts that it did not cause.
    if (attempt > 2 * maxAttempts)
      return this.park(delivery, `It was delivered ${attempt - 1} times, and never finished.`);
    try {
      await this.outlastingOutages((signal) => this.handle(message, signal));
      delivery.acknowledge();
    } catch (error) {
      const fault = toFault(error);
      if (this.working.signal.aborted) delivery.handBack(0);
      else if (fault.code === 'invalid-input' || attempt >= maxAttempts) await this.park(delivery, fault.message);
      else {
        this.logger.warn({ err: fault, attempt }, 'A message failed, and will be tried again.');
        delivery.handBack(this.delayMs(attempt));
      }
    }
  }

  private handle(message: Message, signal: AbortSignal): Promise<void> {
    const span = { kind: 'consumer', parent: message.headers } as const;
    return inSpan(`process ${message.subject}`, span, () => this.options.handle(message, signal));
  }

  private async park(delivery: Delivery, reason: string): Promise<void> {
    const { name, onParked } = this.options;
    await this.outlastingOutages(async (signal) => onParked?.(delivery.message, reason, signal));
    await park(this.transport, delivery.message, name, reason);
    delivery.acknowledge();
    this.logger.error({ subject: delivery.message.subject, reason }, 'A message was parked.');
  }

  private async outlastingOutages(work: (signal: AbortSignal) => Promise<void>): Promise<void> {
    const { signal } = this.working;
    for (let attempt = 1; ; attempt++) {
      signal.throwIfAborted();
      try {
        await work(signal);
        return;
      } catch (error) {
        if (signal.aborted || !PASSING_FAULTS.includes(toFault(error).code)) throw error;
        if (attempt === 1) this.logger.warn({ err: error }, 'Waiting for a service that a message needs.');
        await pause(this.delayMs(attempt) / 4, signal);
      }
    }
  }

  private delayMs(attempt: number): number {
    return this.options.retryDelayMs * 2 ** Math.min(attempt - 1, 4);
  }
}
