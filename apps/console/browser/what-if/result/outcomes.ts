import { STUDY_LIMITS, type StudyStation, type TestPoint, isOfCountry } from '@doseg/act';
import type { AreaView } from '../../../src/views';
import type { CoordinatedView, ProposedView, WhatIfView } from '../../../src/what-if/views';
import { requestJob } from '../../state/request';
import { Store, useStore } from '../../state/store';
import type { Running } from '../../state/task';
import { type Opened, opened } from '../../station/stored-area';
import { keyOf } from '../study/study';

export interface Proposed extends ProposedView {
  readonly area: Opened<AreaView>;
}

export interface Outcome extends WhatIfView {
  /** What it was calculated for. */
  readonly stations: readonly StudyStation[];
  readonly proposed: readonly Proposed[];
}

/** Each holds rasters, so only the latest are kept. */
const MOST_KEPT = 2 * STUDY_LIMITS.options;

/** By their stations and test points. They outlive the page, so a look at another station loses nothing. */
const outcomes = new Store<ReadonlyMap<string, Outcome>>(new Map());

export function useOutcomes(
  testPoints: readonly TestPoint[],
): (stations: readonly StudyStation[]) => Outcome | undefined {
  const kept = useStore(outcomes);
  return (stations) => kept.get(keyOf(stations) + JSON.stringify(testPoints));
}

export async function calculateOutcome(
  stations: readonly StudyStation[],
  testPoints: readonly TestPoint[],
  running: Running,
): Promise<void> {
  const view = await requestJob<WhatIfView>('/api/what-if', { ...running, body: { stations, testPoints } });
  const inOrder = stations.flatMap(({ station }) => view.proposed.filter((each) => idOf(each) === station.id));
  const proposed = await Promise.all(inOrder.map(async (each) => ({ ...each, area: await opened(each.area) })));
  const key = keyOf(stations) + JSON.stringify(testPoints);
  const others = [...outcomes.value].filter(([other]) => other !== key).slice(1 - MOST_KEPT);
  outcomes.set(new Map([...others, [key, { ...view, proposed, stations }]]));
}

export function idOf({ area }: ProposedView): string {
  return area.summary.parameters.id;
}

/** The stations that would not normally accept a proposal of another country, each once. */
export function objectorsOf({ coordination, stations: proposals }: Outcome): CoordinatedView[] {
  const objectors = coordination.flatMap(({ stationId, stations }) => {
    const proposal = proposals.find(({ station }) => station.id === stationId)?.station;
    return stations.filter(({ acceptable, country }) => !acceptable && !(proposal && isOfCountry(proposal, country)));
  });
  return [...new Map(objectors.map((station) => [station.stationId, station])).values()];
}
