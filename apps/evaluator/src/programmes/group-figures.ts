import { mapAsDone } from '@doseg/concurrency';
import { bandCodec } from '@doseg/evaluation';
import type { CallOptions } from '@doseg/grpc';
import type { AreaUnion, NetLoss, StationGroup } from '@doseg/proto/evaluator/v1/programmes';
import type { Warning } from '@doseg/proto/type/v1/warning';
import { type StoredArea, legalAreaOf } from '../areas/area-store';
import type { Attach } from '../artifact-sender';
import type { Baseline, Entry } from '../proposals/baseline';
import type { Counter } from './counter';
import type { Country } from './countries';
import type { Group } from './groups';
import { evaluationRemarks, isCounted, legalRemarks, spellingRemarks, stationRemarks } from './remarks';

const GROUPS_AT_ONCE = 3;

interface Counting {
  readonly baseline: Baseline;
  readonly counter: Counter;
  readonly country: Country;
  readonly call: CallOptions;
  /** Present when the cells were asked for. */
  readonly attach?: Attach;
}

export function areasOf(entries: readonly Entry[], kind: 'evaluated' | 'legal'): StoredArea[] {
  return entries
    .filter(isCounted)
    .flatMap(({ evaluation, determination }) =>
      kind === 'evaluated' ? (evaluation ?? []) : determination ? legalAreaOf(determination) : [],
    );
}

export function remarksOn(entries: readonly Entry[]): Warning[] {
  return [...evaluationRemarks(entries), ...legalRemarks(entries), ...stationRemarks(entries)];
}

export async function figuresOfGroups(groups: readonly Group<Entry>[], counting: Counting): Promise<StationGroup[]> {
  const entries = groups.flatMap(({ members }) => members);
  // Read together, they cost less than a group at a time.
  await counting.baseline.cellsOf([...areasOf(entries, 'evaluated'), ...areasOf(entries, 'legal')]);
  return mapAsDone(groups, GROUPS_AT_ONCE, (group) => groupFigures(group, counting));
}

async function groupFigures(group: Group<Entry>, counting: Counting): Promise<StationGroup> {
  const members = group.members.filter(isCounted);
  // In turn, since the legal areas are often the evaluated ones, and then come from the cache.
  return {
    name: group.name,
    stations: members.map(({ station: { id, name, band, frequencyHz, latitude, longitude } }) => ({
      ...{ id, name, frequencyHz, latitude, longitude },
      band: bandCodec.encode(band),
    })),
    evaluated: await unionOf(areasOf(members, 'evaluated'), counting),
    legal: await unionOf(areasOf(members, 'legal'), counting),
    netLoss: await netLossOf(members, counting),
    warnings: [...spellingRemarks(group), ...remarksOn(group.members)],
  };
}

async function unionOf(areas: readonly StoredArea[], counting: Counting): Promise<AreaUnion> {
  const { baseline, counter, country } = counting;
  const { contributions, ...figures } = await counter.unionOf(baseline, country, areas);
  const everybody = country.whole.population;
  return {
    ...figures,
    // A legal area from an earlier, wider territory can hold people who are not in this one.
    populationShare: everybody ? Math.min(1, (figures.population ?? 0) / everybody) : undefined,
    contributions: contributions.map((contribution, i) => ({ stationId: areas[i].stationId, ...contribution })),
    cells: await cellsOf(areas, counting),
  };
}

async function cellsOf(
  areas: readonly StoredArea[],
  { baseline, counter, country, call, attach }: Counting,
): Promise<AreaUnion['cells']> {
  if (!attach) return undefined;
  const sets = await baseline.cellsOf(areas);
  const { grid, values } = await counter.run('countStations', { lattice: country.layers.grid, sets }, call.signal);
  const { artifact = '' } = await attach({ artifact: values });
  return { grid, artifact };
}

async function netLossOf(
  members: readonly Entry[],
  { baseline, counter, country, call }: Counting,
): Promise<NetLoss | undefined> {
  const departing = members.flatMap(({ departs, evaluation, determination }) =>
    departs && evaluation && determination ? { evaluation, determination } : [],
  );
  if (departing.length === 0) return undefined;
  const covering = await baseline.cellsOf(areasOf(members, 'evaluated'));
  const departed = [];
  for (const { evaluation, determination } of departing) {
    const [evaluated] = await baseline.cellsOf([evaluation]);
    departed.push({ evaluated, ...(await baseline.legalCellsOf(determination)) });
  }
  return {
    stationIds: departing.map(({ evaluation }) => evaluation.stationId),
    ...(await counter.run('netLoss', { layers: country.layers, departed, covering }, call.signal)),
  };
}
