import type { PlanningFigures } from './figures';
import { type Band, type Station, byId } from './station/station';

/** The widest spacing at which two stations of a band interfere. */
export function widestSpacingHz(band: Band, { fmProtection, mfAdjacentChannel }: PlanningFigures): number {
  const { spacingsKhz } = fmProtection;
  return Math.round(1000 * (band === 'fm' ? spacingsKhz[spacingsKhz.length - 1] : mfAdjacentChannel.spacingKhz));
}

/** Article 2(1)4: any other station may interfere, wherever it stands, if it is near enough in frequency. */
export function mayInterfere(wanted: Station, other: Station, figures: PlanningFigures): boolean {
  if (other.id === wanted.id || other.band !== wanted.band) return false;
  return Math.abs(other.frequencyHz - wanted.frequencyHz) <= widestSpacingHz(wanted.band, figures);
}

/** The stations that may interfere, by id, so that the order of a register never shows in a result. */
export function possibleInterferers<S extends Station>(
  wanted: S,
  stations: readonly Station[],
  figures: PlanningFigures,
): S[] {
  return stations.filter((other): other is S => mayInterfere(wanted, other, figures)).sort(byId);
}
