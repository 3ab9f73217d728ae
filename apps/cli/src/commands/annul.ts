import type { RegistryClient } from '@doseg/evaluation';
import { integerFrom } from '@doseg/server';
import type { Command } from 'commander';
import { type ChangeOptions, reportChange } from '../register/change';
import { determinationJson } from '../register/json';
import { addSessionOptions, withSession } from '../register/session';
import { determinationText } from '../text/register';

interface AnnulOptions extends ChangeOptions {
  readonly reason: string;
  readonly determination?: number;
  readonly idempotencyKey?: string;
}

export function define(command: Command): void {
  command
    .argument('<id>', 'the station')
    .requiredOption('--reason <text>', 'why its latest determination is an error')
    .option('--determination <id>', 'the one that you mean: refuse if it is not the one that stands', integerFrom(1))
    .option('--wait', 'return when its evaluation has been compared with the area that stands again')
    .option('--idempotency-key <key>', 'a second call with this key annuls nothing more');
  addSessionOptions(command, 'doseg annul si-krvavec-98900 --reason "Entered for the wrong station" --wait').action(
    (id: string, options: AnnulOptions) => withSession(options, ({ registry }) => annul(registry, id, options)),
  );
}

async function annul(registry: RegistryClient, stationId: string, options: AnnulOptions): Promise<void> {
  const { reason, determination: determinationId = 0, idempotencyKey = '' } = options;
  const response = await registry.annul({ stationId, reason, determinationId, idempotencyKey });
  const annulled = determinationJson(response.annulled);
  const standing = response.standing ? determinationJson(response.standing) : null;
  const text = [
    `Determination ${annulled.id} of ${stationId} is annulled: ${determinationText(annulled)}.`,
    standing
      ? `Determination ${standing.id} stands again: ${determinationText(standing)}.`
      : `${stationId} has no legal area now.`,
  ].join('\n');
  await reportChange(
    registry,
    { receipt: response.receipt, json: { station: stationId, annulled, standing }, text },
    options,
  );
}
