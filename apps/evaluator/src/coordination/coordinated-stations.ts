// Whether the stations near a proposal would normally accept it, and the least cut that would make them.
import { type FmStation, type Station, type TestPoint, byId, mayInterfere } from '@doseg/act';
import { LONGEST_COORDINATION_KM, SHORTEST_COORDINATION_KM } from '@doseg/fm';
import { RADIANS_PER_DEGREE, convergenceDeg, distanceOnGridKm, toGridPoint } from '@doseg/grid';
import type { Baseline } from '../proposals/baseline';
import { leastCutDb } from './acceptance';
import { type Exposure, exposuresOf, fmOnAir } from './exposure';
import { usableFieldDbuvm } from './usable-field';

export interface Acceptance {
  readonly acceptable: boolean;
  /** The least cut of the proposal's power that makes it so, with other proposals as they are. Absent if none does. */
  readonly reductionDb?: number;
}

/** A station's site or test point, as one proposal sees it. */
export interface CoordinatedPlace extends Exposure, Acceptance {
  readonly distanceKm: number;
  /** From true north. */
  readonly azimuthDeg: number;
  /** Under 1 km the pattern's maximum counts, so a cut must be made in every direction. */
  readonly inEveryDirection: boolean;
  /** The proposal's own. */
  readonly nuisanceDbuvm: number;
  readonly afterDbuvm?: number;
}

/** It accepts only if all its places do. */
export interface CoordinatedStation extends Acceptance {
  readonly station: FmStation;
  /** Its site, and then its test points. */
  readonly places: CoordinatedPlace[];
}

/**
 * For each FM proposal, every other station in force within 400 kHz and 1,000 km, the worst hit first.
 * All the proposals are on the air together, and one with the id of a station takes its place.
 */
export async function coordinatedStations(
  baseline: Baseline,
  proposed: readonly Station[],
  testPoints: readonly TestPoint[] = [],
): Promise<Map<Station, CoordinatedStation[]>> {
  const proposals = proposed.filter((station) => station.band === 'fm');
  const inForce = fmOnAir(baseline).flatMap((stored) => {
    const changed = proposed.find(({ id }) => id === stored.id) ?? stored;
    if (changed.band !== 'fm') return [];
    return changed === stored
      ? stored
      : { ...changed, referenceDbuvm: changed.referenceDbuvm ?? stored.referenceDbuvm };
  });
  const near = new Map(proposals.map((proposal) => [proposal, stationsNear(baseline, proposal, inForce)]));
  const stations = [...new Set([...near.values()].flat())];
  const replaced = new Set(proposed.map(({ id }) => id));
  const exposures = await exposuresOf(baseline, { stations, testPoints, proposals, replaced });

  const coordinate = (proposal: FmStation, station: FmStation): CoordinatedStation => {
    const places = (exposures.get(station) ?? []).map((exposure) => coordinatedPlace(exposure, proposal));
    return { station, places, ...acceptanceBy(places.map(({ reductionDb }) => reductionDb)) };
  };
  return new Map([...near].map(([one, all]) => [one, all.map((station) => coordinate(one, station)).sort(byHarm)]));
}

export function stationsNear({ method }: Baseline, proposal: FmStation, stations: readonly FmStation[]): FmStation[] {
  const site = toGridPoint(proposal);
  return stations
    .filter((station) => mayInterfere(station, proposal, method.figures))
    .filter((station) => distanceOnGridKm(site, toGridPoint(station)) <= LONGEST_COORDINATION_KM);
}

/** From the least cut for each place. */
export function acceptanceBy(cutsDb: readonly (number | undefined)[]): Acceptance {
  const reductionDb = cutsDb.every((cutDb) => cutDb !== undefined) ? Math.max(...cutsDb) : undefined;
  return { acceptable: reductionDb === 0, reductionDb };
}

/** The greatest cut first, and before it a station that no cut satisfies. */
export function byCut(a: Acceptance, b: Acceptance): number {
  return (b.reductionDb ?? Number.MAX_VALUE) - (a.reductionDb ?? Number.MAX_VALUE);
}

function coordinatedPlace(exposure: Exposure, proposal: FmStation): CoordinatedPlace {
  const { position, remainingDbuvm, proposedDbuvm, limitDbuvm } = exposure;
  const nuisanceDbuvm = proposedDbuvm.get(proposal) ?? -Infinity;
  const othersDbuvm = [...remainingDbuvm, ...[...proposedDbuvm].flatMap(([one, Es]) => (one === proposal ? [] : Es))];
  const [from, to] = [toGridPoint(proposal), toGridPoint(position)];
  const distanceKm = distanceOnGridKm(from, to);
  const onGridDeg = Math.atan2(to.eastingM - from.eastingM, to.northingM - from.northingM) / RADIANS_PER_DEGREE;
  return {
    ...{ ...exposure, distanceKm, nuisanceDbuvm },
    azimuthDeg: (onGridDeg + convergenceDeg(proposal) + 360) % 360,
    inEveryDirection: distanceKm < SHORTEST_COORDINATION_KM,
    afterDbuvm: usableFieldDbuvm([...othersDbuvm, nuisanceDbuvm]),
    ...acceptanceBy([leastCutDb(nuisanceDbuvm, othersDbuvm, limitDbuvm)]),
  };
}

function byHarm(a: CoordinatedStation, b: CoordinatedStation): number {
  const riseDb = ({ places }: CoordinatedStation): number =>
    Math.max(...places.map(({ beforeDbuvm = 0, afterDbuvm = 0 }) => afterDbuvm - beforeDbuvm));
  return byCut(a, b) || riseDb(b) - riseDb(a) || byId(a.station, b.station);
}
