import type { Replacement, StationField } from '@doseg/act';
import { replacementToMessage } from '@doseg/api';
import { inBatches } from '@doseg/concurrency';
import { Fault, invalidInput, required } from '@doseg/fault';
import type { CallOptions } from '@doseg/grpc';
import type {
  ImportEntry,
  ImportResult,
  ImportStationsRequest,
  StationChange,
} from '@doseg/proto/registry/v1/registry';
import type { RegistryClient } from './clients';

/** Even stations with the longest patterns and texts then fit in a message. */
const ENTRIES_PER_MESSAGE = 100;

export interface Import extends Partial<Pick<ImportStationsRequest, 'reason' | 'idempotencyKey' | 'validateOnly'>> {
  readonly entries: readonly (Replacement & {
    readonly place?: string;
    readonly modifies?: boolean;
    /** The etag that the stored station must have. Empty where there must be none. */
    readonly etag?: string;
    /** For a merge: the only values that are taken from the station. */
    readonly fields?: readonly StationField[];
  })[];
  /** The stations to revoke. */
  readonly suppressions?: readonly { readonly id: string; readonly place?: string }[];
}

/** All or nothing. An invalid import throws one fault with a line for each thing that is wrong. */
export async function importStations(
  registry: RegistryClient,
  { entries, suppressions = [], reason = '', idempotencyKey = '', validateOnly = false }: Import,
  call?: CallOptions,
): Promise<ImportResult & { changes: StationChange[] }> {
  const all: ImportEntry[] = [
    ...entries.map(({ station, emptied, place = '', modifies = false, etag, fields }) => ({
      station: replacementToMessage({ station, emptied }),
      place,
      modifies,
      etag,
      revokedId: '',
      merge: fields && { fields: [...fields] },
    })),
    ...suppressions.map(({ id, place = '' }) => ({
      station: undefined,
      place,
      modifies: false,
      revokedId: id,
      merge: undefined,
    })),
  ];
  const requests = (all.length > 0 ? inBatches(all, ENTRIES_PER_MESSAGE) : [[]]).map((batch) => ({
    ...{ reason, idempotencyKey, validateOnly, entryCount: all.length },
    entries: batch,
  }));
  const faults: string[] = [];
  const changes: StationChange[] = [];
  let result: ImportResult | undefined;
  try {
    for await (const response of registry.importStations(requests, call)) {
      faults.push(...response.faults);
      for (const change of response.changes) changes.push(change);
      result ??= response.result;
    }
  } catch (error) {
    throw error instanceof Fault && error.code === 'invalid-input' && faults.length > 0
      ? invalidInput(faults, error)
      : error;
  }
  return { ...required(result, 'result'), changes };
}
