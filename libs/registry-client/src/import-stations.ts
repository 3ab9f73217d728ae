import { stationToMessage } from '@doseg/contracts';
import { Fault, invalidInput, required } from '@doseg/fault';
import type { ImportResult, ImportStationsRequest } from '@doseg/proto/registry/v1/registry';
import { inBatches } from '@doseg/runtime';
import type { CallOptions } from '@doseg/service';
import type { Station } from '@doseg/station';
import type { RegistryClient } from './clients';

/** Even stations with the longest patterns and texts then fit in a message. */
const ENTRIES_A_MESSAGE = 100;

export interface Import extends Partial<Pick<ImportStationsRequest, 'reason' | 'idempotencyKey' | 'validateOnly'>> {
  readonly entries: readonly { readonly station: Station; readonly place?: string }[];
}

/** All or nothing. An invalid import throws one fault with a line for each thing that is wrong. */
export async function importStations(
  registry: RegistryClient,
  { entries, reason = '', idempotencyKey = '', validateOnly = false }: Import,
  call?: CallOptions,
): Promise<ImportResult> {
  const requests = (entries.length > 0 ? inBatches(entries, ENTRIES_A_MESSAGE) : [[]]).map((batch) => ({
    ...{ reason, idempotencyKey, validateOnly, entryCount: entries.length },
    entries: batch.map(({ station, place = '' }) => ({ station: stationToMessage(station), place })),
  }));
  const faults: string[] = [];
  let result: ImportResult | undefined;
  try {
    for await (const response of registry.importStations(requests, call)) {
      faults.push(...response.faults);
      result ??= response.result;
    }
  } catch (error) {
    throw error instanceof Fault && error.code === 'invalid-input' && faults.length > 0
      ? invalidInput(faults, error)
      : error;
  }
  return required(result, 'result');
}
