import { type FmStation, type Method, fmProtections, technicalParameters } from '@doseg/act';
import { choicesToMessage, stationToMessage } from '@doseg/api';
import { mapAsDone } from '@doseg/concurrency';
import { hashOf, sha256 } from '@doseg/file-io';
import type { Position } from '@doseg/grid';
import { LRUCache } from 'lru-cache';
import type { Baseline } from '../proposals/baseline';
import { usableFieldDbuvm } from './usable-field';

/** Small enough for every thread to have a share of a scan, and far below a message's limit. */
const PATHS_PER_CALL = 4000;
const CALLS_AT_ONCE = 2;
/** About 20 MB, which holds a register of 1,300 stations twenty times over. */
const CACHED_FIELDS = 2_000_000;
/** What a key and its entry take, in fields. */
const ENTRY_SIZE = 40;

/** A station as it is received at one place, among some others. */
export interface Reception {
  readonly wanted: FmStation;
  readonly position: Position;
  readonly interferers: readonly FmStation[];
}

export interface Nuisances {
  /** Es of each interferer, in their order. −∞ beyond 1,000 km. */
  readonly fieldsDbuvm: readonly number[];
  /** Eu among them. Absent when none reaches the place. */
  readonly usableDbuvm?: number;
  /** The interferers whose effective height lacked terrain, by id. */
  readonly terrainMissing: readonly string[];
}

/** Keyed by all that a field depends on, so a change to the register costs only the stations near it in frequency. */
const cache = new LRUCache<string, Nuisances>({
  maxSize: CACHED_FIELDS,
  sizeCalculation: ({ fieldsDbuvm }) => ENTRY_SIZE + fieldsDbuvm.length,
});

/** The nuisance fields of each reception, in their order. */
export async function nuisanceFields(baseline: Baseline, receptions: readonly Reception[]): Promise<Nuisances[]> {
  const keys = keysOf(baseline, receptions);
  const found = new Map(receptions.map((reception, i) => [reception, cache.get(keys[i])]));
  const wanting = receptions.filter((reception) => !found.get(reception));
  await mapAsDone(inCalls(wanting), CALLS_AT_ONCE, async (batch) => {
    (await compute(baseline, batch)).forEach((nuisances, i) => found.set(batch[i], nuisances));
  });
  return receptions.map((reception, i) => {
    const nuisances = found.get(reception) as Nuisances;
    cache.set(keys[i], nuisances);
    return nuisances;
  });
}

function keysOf({ dataset, method }: Baseline, receptions: readonly Reception[]): string[] {
  const basis = hashOf([dataset.id, method]);
  const stations = new Set(receptions.flatMap(({ interferers }) => interferers));
  const hashes = new Map([...stations].map((station) => [station, hashOf(technicalParameters(station))]));
  return receptions.map(({ wanted: { frequencyHz, reception }, position: { latitude, longitude }, interferers }) =>
    sha256([basis, frequencyHz, reception, latitude, longitude, ...interferers.map((one) => hashes.get(one))].join()),
  );
}

/** Neighbours in frequency go together, since they share their interferers. */
function inCalls(receptions: readonly Reception[]): Reception[][] {
  const calls: Reception[][] = [];
  let paths = Infinity;
  for (const reception of receptions.toSorted((a, b) => a.wanted.frequencyHz - b.wanted.frequencyHz)) {
    if (paths >= PATHS_PER_CALL) {
      calls.push([]);
      paths = 0;
    }
    calls[calls.length - 1].push(reception);
    paths += Math.max(1, reception.interferers.length);
  }
  return calls;
}

async function compute({ sources, dataset, method }: Baseline, receptions: Reception[]): Promise<Nuisances[]> {
  const stations = [...new Set(receptions.flatMap(({ interferers }) => interferers))];
  const indices = new Map(stations.map((station, i) => [station, i]));
  const request = {
    datasetId: dataset.id,
    choices: choicesToMessage(method.choices),
    stations: stations.map(stationToMessage),
    receivers: receptions.map(({ position, interferers }) => ({
      position,
      stationIndices: interferers.map((station) => indices.get(station) as number),
    })),
  };
  const { receivers } = await sources.calculators.propagation.computeCoordinationFields(request, sources.call);
  // GE84 always takes the worse of the steady and the tropospheric case, whichever rule the act's areas are judged by.
  const ge84: Method = { ...method, choices: { ...method.choices, interferenceRule: 'nuisance' } };
  return receptions.map(({ wanted, interferers }, r) => {
    const { steadyDbuvm, troposphericDbuvm, terrainMissing } = receivers[r];
    const fieldsDbuvm = interferers.map((interferer, i) => {
      const [tropospheric, steady] = fmProtections(wanted, interferer, ge84);
      return Math.max(steadyDbuvm[i] + steady.ratioDb, troposphericDbuvm[i] + tropospheric.ratioDb);
    });
    const lacking = interferers.filter((_, i) => terrainMissing[i]).map(({ id }) => id);
    return { fieldsDbuvm, usableDbuvm: usableFieldDbuvm(fieldsDbuvm), terrainMissing: lacking };
  });
}
