import { type FmStation, type Station, type TestPoint, countryOf } from '@doseg/act';
import { stationToMessage } from '@doseg/api';
import { type EffectiveHeight, leastAttenuationDb } from '@doseg/fm';
import type { Baseline } from '../proposals/baseline';
import type { Consultations } from './consultation';
import { type CoordinatedStation, coordinatedStations } from './coordinated-stations';

/** Annex 4's tables start at 1 W. */
const LEAST_ERP_DBW = 0;

/** One FM proposal under GE84. */
export interface Coordination extends Consultations {
  readonly proposal: FmStation;
  readonly stations: CoordinatedStation[];
  /** The greatest in any direction, with which the limits of `consult` were read. */
  readonly erpDbw: number;
  readonly effectiveHeightM: number;
  readonly effectiveHeights: EffectiveHeight[];
  readonly siteAltitudeM?: number;
}

/** One for each FM proposal, in their order. */
export async function coordinate(
  baseline: Baseline,
  proposed: readonly Station[],
  testPoints: readonly TestPoint[],
): Promise<Coordination[]> {
  const stations = await coordinatedStations(baseline, proposed, testPoints);
  const coordinations: Coordination[] = [];
  for (const proposal of proposed.filter((station) => station.band === 'fm')) {
    coordinations.push({ proposal, stations: stations.get(proposal) ?? [], ...(await consulting(baseline, proposal)) });
  }
  return coordinations;
}

async function consulting(
  { sources: { calculators, call }, dataset, method }: Baseline,
  proposal: FmStation,
): Promise<Omit<Coordination, 'proposal' | 'stations'>> {
  const request = { datasetId: dataset.id, station: stationToMessage(proposal) };
  const { heights, siteAltitudeM } = await calculators.propagation.getEffectiveHeights(request, call);
  const { erpKw, attenuationDb, effectiveHeightsM: notifiedM } = proposal;
  const greatest = {
    erpDbw: Math.max(LEAST_ERP_DBW, 10 * Math.log10(1000 * erpKw) - leastAttenuationDb(attenuationDb)),
    effectiveHeightM: Math.max(...(notifiedM.length > 0 ? notifiedM : heights.map(({ heightM }) => heightM))),
  };
  // The atlas and the readers of geodata are slow to load, and an evaluator that only takes jobs needs neither.
  const { whomToConsult } = await import('./consultation');
  const emission = { ...proposal, ...greatest, country: countryOf(proposal) };
  const consultations = whomToConsult(emission, method.choices.seaType);
  return { ...consultations, ...greatest, siteAltitudeM, effectiveHeights: heights as EffectiveHeight[] };
}
