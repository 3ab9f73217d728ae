import { type Logger, NO_LOGGER } from '@doseg/telemetry';
import type { Bus } from './bus';
import { PullConsumer } from './consumer';
import { InProcessTransport } from './in-process-transport';
import type { NatsOptions } from './nats-options';
import type { Transport } from './transport';

export interface BusOptions {
  /** Absent for the in-process bus. */
  readonly nats?: NatsOptions;
  readonly logger?: Logger;
}

/** Returns without waiting for NATS, and connects when it appears. Stop the consumers before closing the bus. */
export async function openBus({ nats, logger = NO_LOGGER }: BusOptions = {}): Promise<Bus> {
  const transport: Transport = nats
    ? await (await import('./jetstream-transport')).JetStreamTransport.open(nats, logger)
    : new InProcessTransport();
  return Object.assign(transport, {
    consume: (options) => new PullConsumer(transport, options, logger.child({ consumer: options.name })),
  } satisfies Pick<Bus, 'consume'>);
}
