import { Fault } from '@doseg/fault';

export interface GateLimits {
  readonly running: number;
  readonly waiting: number;
  /** While true, calls run one at a time. Freed memory is seldom given back, so none at all could last for ever. */
  readonly isShortOfMemory: () => boolean;
}

/** Lets a few calls run and some more wait their turn, and refuses the rest. */
export class CallGate {
  #running = 0;
  readonly #waiting = new Set<() => void>();

  constructor(private readonly limits: GateLimits) {}

  get running(): number {
    return this.#running;
  }

  get waiting(): number {
    return this.#waiting.size;
  }

  async run(signal: AbortSignal, call: () => Promise<void>): Promise<void> {
    await this.#enter(signal);
    try {
      await call();
    } finally {
      this.#running--;
      for (const admit of this.#waiting) {
        if (!this.#hasRoom()) break;
        admit();
      }
    }
  }

  #hasRoom(): boolean {
    return this.#running === 0 || (this.#running < this.limits.running && !this.limits.isShortOfMemory());
  }

  #enter(signal: AbortSignal): Promise<void> {
    signal.throwIfAborted();
    if (this.waiting === 0 && this.#hasRoom()) {
      this.#running++;
      return Promise.resolve();
    }
    if (this.waiting >= this.limits.waiting) {
      const load = `${this.running} such calls are running and ${this.waiting} are waiting`;
      throw new Fault('overloaded', `The service is busy: ${load}. Call again later.`);
    }
    return new Promise((resolve, reject) => {
      const admit = (): void => {
        this.#waiting.delete(admit);
        signal.removeEventListener('abort', leave);
        this.#running++;
        resolve();
      };
      const leave = (): void => {
        this.#waiting.delete(admit);
        reject(signal.reason as Error);
      };
      this.#waiting.add(admit);
      signal.addEventListener('abort', leave);
    });
  }
}
