import type { Settlement } from '@doseg/api';
import type { StreamSettlementsResponse } from '@doseg/proto/terrain/v1/terrain';

const SETTLEMENTS_PER_MESSAGE = 1000;
const RUN_VALUES_PER_MESSAGE = 150_000;

export function* settlementsToMessages(all: Iterable<Settlement>): Generator<StreamSettlementsResponse> {
  let [settlements, values]: [StreamSettlementsResponse['settlements'], number] = [[], 0];
  for (const { runs, ...place } of all) {
    settlements.push({ place, runs: [...runs] });
    values += runs.length;
    if (settlements.length < SETTLEMENTS_PER_MESSAGE && values < RUN_VALUES_PER_MESSAGE) continue;
    yield { settlements };
    [settlements, values] = [[], 0];
  }
  if (settlements.length > 0) yield { settlements };
}
