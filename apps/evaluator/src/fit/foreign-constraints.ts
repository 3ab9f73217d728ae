// What GE84 asks of the pattern: every foreign station must normally accept it, at its site and its test points.
import { type FmStation, type Station, type TestPoint, type Warning, byId, isDomestic } from '@doseg/act';
import { coordinatedStations } from '../coordination/coordinated-stations';
import { exposureWarnings } from '../coordination/warnings';
import type { Baseline } from '../proposals/baseline';
import type { Constraint } from './cuts';

export interface Abroad {
  readonly constraints: readonly Constraint[];
  /** The stations that no cut can satisfy. They give no constraint. */
  readonly unsatisfied: readonly Station[];
  readonly warnings: readonly Warning[];
}

export const ABROAD_IGNORED: Abroad = {
  constraints: [],
  unsatisfied: [],
  warnings: [{ code: 'abroad-ignored', message: 'Harm to foreign stations was not examined.', subjects: [] }],
};

export async function foreignConstraints(
  baseline: Baseline,
  requested: FmStation,
  testPoints: readonly TestPoint[],
): Promise<Abroad> {
  // With its maximum all round, each place's least cut is one from that maximum.
  const proposal = { ...requested, attenuationDb: [] };
  const near = (await coordinatedStations(baseline, [proposal], testPoints)).get(proposal) ?? [];
  const foreign = near.filter(({ station }) => !isDomestic(station));
  const satisfiable = foreign.filter(({ reductionDb }) => reductionDb !== undefined);
  const unsatisfied = foreign
    .flatMap(({ station, reductionDb }) => (reductionDb === undefined ? station : []))
    .sort(byId);
  const constraints = satisfiable.flatMap(({ station, places }) =>
    places.map(({ position, distanceKm, azimuthDeg, inEveryDirection, reductionDb = 0 }) => ({
      kind: 'coordination' as const,
      ...{ station, place: position, distanceKm, cutDb: reductionDb },
      azimuthDeg: inEveryDirection ? undefined : azimuthDeg,
    })),
  );
  const places = foreign.flatMap((each) => each.places);
  const warnings = exposureWarnings({ proposed: [proposal], testPoints }, places);
  return { constraints, unsatisfied, warnings: [...unsatisfiedWarnings(unsatisfied), ...warnings] };
}

function unsatisfiedWarnings(stations: readonly Station[]): Warning[] {
  if (stations.length === 0) return [];
  const subjects = stations.map(({ id }) => id);
  const message = `No cut makes it acceptable to these foreign stations, so they were left out: ${subjects.join(', ')}.`;
  return [{ code: 'unsatisfied-abroad', message, subjects }];
}
