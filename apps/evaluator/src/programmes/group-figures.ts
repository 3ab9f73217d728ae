import { mapAsDone } from '@doseg/concurrency';
import { bandCodec } from '@doseg/evaluation';
import type { CallOptions } from '@doseg/grpc';
import type { AreaUnion, NetLoss, StationGroup } from '@doseg/proto/evaluator/v1/programmes';
import type { Warning } from '@doseg/proto/type/v1/warning';
import type { Attach } from '../artifact-sender';
import type { Entry } from '../proposals/baseline';
import { type AreaStore, type StoredArea, legalAreaOf } from './area-store';
import type { Country } from './countries';
import type { Group } from './groups';
import { evaluationRemarks, isCounted, legalRemarks, spellingRemarks, stationRemarks } from './remarks';

const GROUPS_AT_ONCE = 3;

interface Counting {
  readonly store: AreaStore;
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
  await counting.store.load([...areasOf(entries, 'evaluated'), ...areasOf(entries, 'legal')], counting.call);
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
  const { store, country, call } = counting;
  const { contributions, ...figures } = await store.unionOf(country, areas, call);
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
  { store, country, call, attach }: Counting,
): Promise<AreaUnion['cells']> {
  if (!attach) return undefined;
  const sets = await store.cellsOf(country, areas, call);
  const { grid, values } = await store.run('countStations', { lattice: country.layers.grid, sets }, call.signal);
  const { artifact = '' } = await attach({ artifact: values });
  return { grid, artifact };
}

async function netLossOf(members: readonly Entry[], { store, country, call }: Counting): Promise<NetLoss | undefined> {
  const departing = members.flatMap(({ departs, evaluation, determination }) =>
    departs && evaluation && determination ? { evaluation, determination } : [],
  );
  if (departing.length === 0) return undefined;
  const covering = await store.cellsOf(country, areasOf(members, 'evaluated'), call);
  const departed = [];
  for (const { evaluation, determination } of departing) {
    const areas = [evaluation, legalAreaOf(determination), ...(determination.baseline ? [determination.baseline] : [])];
    const sets = await store.cellsOf(country, areas, call);
    departed.push({ evaluated: sets[0], area: sets[1], baseline: sets.at(2) });
  }
  return {
    stationIds: departing.map(({ evaluation }) => evaluation.stationId),
    ...(await store.run('netLoss', { layers: country.layers, departed, covering }, call.signal)),
  };
}
