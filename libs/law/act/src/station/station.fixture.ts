import type { FmStation, MfStation } from './station';

const SITE = { name: 'Test', country: 'SI', latitude: 46.1, longitude: 14.8, attenuationDb: [] };

/** A made-up FM station in the middle of Slovenia, with any changes. */
export function fmStation(changes: Partial<FmStation> = {}): FmStation {
  const antenna = { erpKw: 1, antennaHeightM: 40, effectiveHeightsM: [] };
  return { ...SITE, band: 'fm', id: 'fm', frequencyHz: 98_900_000, ...antenna, ...changes };
}

/** A made-up medium-wave station in the middle of Slovenia, with any changes. */
export function mfStation(changes: Partial<MfStation> = {}): MfStation {
  return { ...SITE, band: 'mf', id: 'mf', frequencyHz: 918_000, emrpKw: 1, ...changes };
}
