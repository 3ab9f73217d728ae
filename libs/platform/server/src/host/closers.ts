import type { Logger } from '@doseg/telemetry';
import { within } from './within';

/** One that hangs, as on a database that is gone, must leave time for the rest. */
const STEP_LIMIT_MS = 10_000;

/** What has been opened, to be closed in reverse. A failure to close one thing is logged, and the rest still close. */
export class Closers {
  readonly #closers: (() => unknown)[] = [];

  constructor(private readonly logger: Logger) {}

  readonly add = (close: () => unknown): void => {
    this.#closers.push(close);
  };

  async close(): Promise<void> {
    for (const close of this.#closers.splice(0).reverse()) {
      await within(STEP_LIMIT_MS, () => Promise.resolve().then(close)).catch((err: unknown) => {
        this.logger.error({ err }, 'Could not close cleanly');
      });
    }
  }
}
