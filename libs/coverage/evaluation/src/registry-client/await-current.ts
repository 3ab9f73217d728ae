import { setTimeout } from 'node:timers/promises';
import { toFault } from '@doseg/fault';
import type { RegistryClient } from './clients';

const RECONNECT_DELAY_MS = 100;
const LONGEST_OUTAGE_MS = 60_000;

/**
 * Waits until no station is pending since a receipt's change, and gives the number that are parked.
 * It outlasts a restart of the registry, and the reconnection that a server asks of its callers from time to time.
 */
export async function awaitCurrent(
  registry: RegistryClient,
  sequence: number,
  onPending?: (pending: number) => void,
): Promise<number> {
  for (let lostMs: number | undefined; ;) {
    try {
      for await (const { pending, parked } of registry.awaitCurrent({ sequence })) {
        if (pending === 0) return parked;
        lostMs = undefined;
        onPending?.(pending);
      }
    } catch (error) {
      lostMs ??= Date.now();
      if (toFault(error).code !== 'unavailable' || Date.now() - lostMs > LONGEST_OUTAGE_MS) throw error;
    }
    await setTimeout(RECONNECT_DELAY_MS);
  }
}
