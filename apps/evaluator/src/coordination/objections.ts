import { type FmStation, type Station, type TestPoint, byId, isDomestic } from '@doseg/act';
import type { Baseline } from '../proposals/baseline';
import { leastCutDb } from './acceptance';
import { type Acceptance, acceptanceBy, byCut, stationsNear } from './coordinated-stations';
import { type Exposure, exposuresOf, fmOnAir } from './exposure';

/** A foreign station that would not normally accept a proposal. */
export interface Objection extends Acceptance {
  readonly station: FmStation;
}

export interface ScanAbroad {
  /** By frequency in hertz, the greatest cut first. */
  readonly objections: Map<number, Objection[]>;
  /** All that was examined. */
  readonly exposures: Exposure[];
}

/** What the coordination of one station would find abroad, on each of its frequencies alone. */
export async function scanAbroad(
  baseline: Baseline,
  scanned: readonly Station[],
  testPoints: readonly TestPoint[],
): Promise<ScanAbroad> {
  const variants = scanned.filter((variant) => variant.band === 'fm');
  const foreign = fmOnAir(baseline).filter((station) => !isDomestic(station));
  const near = variants.map((variant) => stationsNear(baseline, variant, foreign));
  const stations = [...new Set(near.flat())];
  const replaced = new Set(variants.map(({ id }) => id));
  const exposures = await exposuresOf(baseline, { stations, testPoints, proposals: variants, replaced });

  const objectionsTo = (variant: FmStation, i: number): Objection[] =>
    near[i]
      .map((station) => {
        const cutsDb = (exposures.get(station) ?? []).map(({ proposedDbuvm, remainingDbuvm, limitDbuvm }) =>
          leastCutDb(proposedDbuvm.get(variant) ?? -Infinity, remainingDbuvm, limitDbuvm),
        );
        return { station, ...acceptanceBy(cutsDb) };
      })
      .filter(({ acceptable }) => !acceptable)
      .sort((a, b) => byCut(a, b) || byId(a.station, b.station));
  return {
    objections: new Map(variants.map((variant, i) => [variant.frequencyHz, objectionsTo(variant, i)])),
    exposures: [...exposures.values()].flat(),
  };
}
