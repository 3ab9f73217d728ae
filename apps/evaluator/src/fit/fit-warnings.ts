import { type FmStation, type Warning, valueAtAzimuth } from '@doseg/act';
import type { Entry } from '../proposals/baseline';
import type { Extent } from '../proposals/extent';
import { AZIMUTHS_DEG, type Cut, erpDbwTowards } from './cuts';
import type { Protection } from './protected-cells';

/** Where GE84's tables of coordination distances begin. */
const LEAST_USEFUL_KW = 0.001;
const LEAST_USEFUL_KM2 = 1;
/** Half of the step in which powers are given. */
const NOTICEABLE_DB = 0.05;

/** A request that is as small as this by itself has not been cut to nothing. */
export function isUseless(fitted: FmStation, cuts: readonly Cut[], covered: Extent | undefined): boolean {
  if (cuts.every(({ limit }) => limit === 'request')) return false;
  return fitted.erpKw < LEAST_USEFUL_KW || (covered !== undefined && covered.areaKm2 < LEAST_USEFUL_KM2);
}

export function uselessWarning({ id }: FmStation): Warning {
  const message = `Nothing useful is left of ${id}: under 1 W, or under 1 km² covered. Try another frequency or site.`;
  return { code: 'nothing-useful', message, subjects: [id] };
}

/** What the options leave unprotected. */
export function protectionWarnings(exposed: readonly Entry[], protection: Protection): Warning[] {
  const warnings: Warning[] = [];
  if (protection.onlyLegalAreas) {
    const message = 'Only legal areas were protected. Stations may lose cells that they cover outside them.';
    warnings.push({ code: 'only-legal-areas', message, subjects: [] });
  }
  const subjects = exposed.flatMap(({ station, determination }) => (determination ? [] : station.id));
  if (protection.onlyLegalAreas && subjects.length > 0) {
    const message = `These stations have no legal area, and were not protected at all: ${subjects.join(', ')}.`;
    warnings.push({ code: 'without-legal-area', message, subjects });
  }
  if (protection.onlyInhabited) {
    const message = 'Only inhabited cells were protected. Stations may lose cells in which nobody lives.';
    warnings.push({ code: 'only-inhabited', message, subjects: [] });
  }
  return warnings;
}

/** Where the fitted pattern differs from the requested one for nobody's sake. */
export function patternWarnings(requested: FmStation, fitted: FmStation, deepestNullDb: number): Warning[] {
  const { id, attenuationDb } = requested;
  const warnings: Warning[] = [];
  const lossesDb = AZIMUTHS_DEG.map((azimuthDeg) => valueAtAzimuth(attenuationDb, azimuthDeg));
  const depthDb = Math.max(...lossesDb) - Math.min(...lossesDb);
  if (depthDb > deepestNullDb + NOTICEABLE_DB) {
    const message = `The requested pattern of ${id} has a null of ${depthDb.toFixed(1)} dB, and the deepest null allowed is ${deepestNullDb} dB, which lowers its maximum. Allow a deeper null if the antenna has one.`;
    warnings.push({ code: 'requested-null', message, subjects: [id] });
  }
  const pointsDeg = attenuationDb.map((_, i) => (360 * i) / attenuationDb.length);
  const excessDb = Math.max(0, ...pointsDeg.map((deg) => erpDbwTowards(fitted, deg) - erpDbwTowards(requested, deg)));
  if (excessDb > NOTICEABLE_DB) {
    const message = `The requested pattern of ${id} has points between the 10° steps. The fitted one is up to ${excessDb.toFixed(1)} dB above it there, and was examined as such.`;
    warnings.push({ code: 'finer-pattern', message, subjects: [id] });
  }
  return warnings;
}
