import { type FmStation, type TestPoint, possibleInterferers } from '@doseg/act';
import type { Position } from '@doseg/grid';
import type { Baseline } from '../proposals/baseline';
import { acceptedLimitDbuvm } from './acceptance';
import { nuisanceFields } from './nuisance-fields';

/** The interference at a station's site, or at one of its test points. */
export interface Exposure {
  readonly station: FmStation;
  /** Absent for the site. */
  readonly testPoint?: TestPoint;
  readonly position: Position;
  readonly beforeDbuvm?: number;
  readonly referenceDbuvm?: number;
  readonly referenceBasis: 'register' | 'test-point' | 'before';
  readonly limitDbuvm: number;
  /** The nuisance fields of the stations in force that no proposal replaces. */
  readonly remainingDbuvm: readonly number[];
  /** Those of the proposals that are near in frequency. */
  readonly proposedDbuvm: ReadonlyMap<FmStation, number>;
  /** The interferers whose effective height lacked terrain, by id. */
  readonly terrainMissing: readonly string[];
}

export interface Exposed {
  readonly stations: readonly FmStation[];
  readonly testPoints: readonly TestPoint[];
  /** They may be alternatives with one id, as in a scan. */
  readonly proposals: readonly FmStation[];
  /** The ids of the stations that go off the air. */
  readonly replaced: ReadonlySet<string>;
}

/** Of each station: its site, and then its test points. */
export async function exposuresOf(baseline: Baseline, exposed: Exposed): Promise<Map<FmStation, Exposure[]>> {
  const { stations, testPoints, proposals, replaced } = exposed;
  const places = stations.flatMap((wanted) => [
    { wanted, position: positionOf(wanted), testPoint: undefined },
    ...testPoints
      .filter(({ stationId }) => stationId === wanted.id)
      .map((testPoint) => ({ wanted, position: positionOf(testPoint), testPoint })),
  ]);
  // Apart, so that the fields among the stations in force stay cached from one proposal to the next.
  const [today, added] = [fmOnAir(baseline), proposals].map((all) => {
    const interferersOf = interferersAmong(baseline, all);
    return places.map((place) => ({ ...place, interferers: interferersOf(place.wanted) }));
  });
  const [before, after] = await Promise.all([nuisanceFields(baseline, today), nuisanceFields(baseline, added)]);

  const exposures = new Map<FmStation, Exposure[]>(stations.map((station) => [station, []]));
  places.forEach(({ wanted: station, position, testPoint }, p) => {
    const beforeDbuvm = before[p].usableDbuvm;
    const givenDbuvm = (testPoint ?? station).referenceDbuvm;
    const referenceDbuvm = givenDbuvm ?? beforeDbuvm;
    exposures.get(station)?.push({
      ...{ station, testPoint, position, beforeDbuvm, referenceDbuvm },
      referenceBasis: givenDbuvm === undefined ? 'before' : testPoint ? 'test-point' : 'register',
      limitDbuvm: acceptedLimitDbuvm(referenceDbuvm),
      remainingDbuvm: before[p].fieldsDbuvm.filter((_, i) => !replaced.has(today[p].interferers[i].id)),
      proposedDbuvm: new Map(added[p].interferers.map((proposal, i) => [proposal, after[p].fieldsDbuvm[i]])),
      terrainMissing: [...before[p].terrainMissing, ...after[p].terrainMissing],
    });
  });
  return exposures;
}

export function fmOnAir({ onAir }: Baseline): FmStation[] {
  return onAir.filter((station) => station.band === 'fm');
}

function positionOf({ latitude, longitude }: Position): Position {
  return { latitude, longitude };
}

/** `possibleInterferers` for many stations, which sifts them all only once for each frequency. */
function interferersAmong({ method }: Baseline, all: readonly FmStation[]): (wanted: FmStation) => FmStation[] {
  const byFrequency = new Map<number, FmStation[]>();
  return (wanted) => {
    const near = byFrequency.get(wanted.frequencyHz) ?? possibleInterferers({ ...wanted, id: '' }, all, method.figures);
    byFrequency.set(wanted.frequencyHz, near);
    return near.filter(({ id }) => id !== wanted.id);
  };
}
