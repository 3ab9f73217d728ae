import { setMaxListeners } from 'node:events';
import type { Logger } from '@doseg/telemetry';
import type { Consumer, ConsumerOptions } from './bus';
import { pause } from './pause';
import { Settler } from './settler';
import type { Delivery, Transport } from './transport';

const DEFAULTS = { concurrency: 1, maxAttempts: 5, retryDelayMs: 500, leaseMs: 10_000 };
const RESUBSCRIBE_DELAY_MS = 250;
/** Often enough for the shortest lease that can be set, since another replica may have set its own. */
const RENEW_WITHIN_MS = 500;

/** Takes a message only when it has room for one, so that replicas share the work by their speed. */
export class PullConsumer implements Consumer {
  private readonly options: ConsumerOptions & typeof DEFAULTS;
  private readonly taking = new AbortController();
  private readonly working = new AbortController();
  private readonly inHand = new Map<string | Delivery, Promise<void>>();
  private readonly settler: Settler;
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
    this.settler = new Settler(transport, this.options, logger, this.working.signal);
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
      if (this.options.isPaused?.()) {
        await pause(RESUBSCRIBE_DELAY_MS, signal);
        continue;
      }
      try {
        const delivery = await next(signal);
        if (delivery) this.begin(delivery);
      } catch (err) {
        this.logger[this.transport.connected ? 'warn' : 'debug']({ err }, 'Cannot take a message.');
        await pause(RESUBSCRIBE_DELAY_MS, signal);
      }
      if (this.inHand.size >= this.options.concurrency) await Promise.race(this.inHand.values());
    }
    await Promise.all(this.inHand.values());
  }

  private begin(delivery: Delivery): void {
    const key = delivery.key ?? delivery;
    // The lease ran out while this process was busy or cut off. The work in hand goes on, and settles the message.
    if (this.inHand.has(key)) return;
    const renewal = setInterval(() => delivery.renewLease(), Math.min(this.options.leaseMs / 4, RENEW_WITHIN_MS));
    const work = this.settler.settle(delivery).finally(() => {
      clearInterval(renewal);
      this.inHand.delete(key);
    });
    this.inHand.set(key, work);
  }
}
