import type { FmStation, Method, Warning } from '@doseg/act';
import type { SiteReport } from '@doseg/fm';

/** A 100 m model reads 15–30 m low on a summit. Far more than that is a wrong altitude or a wrong position. */
const ALTITUDE_TOLERANCE_M = 100;

/** `sites` has one report per station. */
export function siteWarnings(stations: readonly FmStation[], sites: readonly SiteReport[]): Warning[] {
  const warnings: Warning[] = [];
  const lacking = stations.filter((_, i) => sites[i].terrainMissing).map(({ id }) => id);
  if (lacking.length > 0) {
    const message =
      `Terrain is missing around ${lacking.join(', ')}. ` +
      'Their heights come from notified effective heights, else from the terrain that exists, else from the antenna.';
    warnings.push({ code: 'missing-terrain', message, subjects: lacking });
  }
  const mismatched = stations.flatMap(({ id, siteAltitudeM }, i) => {
    const { terrainM } = sites[i];
    if (siteAltitudeM === undefined || terrainM === undefined) return [];
    const text = `${id} (${siteAltitudeM} m stated, ${terrainM.toFixed(0)} m in the terrain)`;
    return Math.abs(siteAltitudeM - terrainM) > ALTITUDE_TOLERANCE_M ? [{ id, text }] : [];
  });
  if (mismatched.length > 0) {
    const message =
      `The site altitude differs from the terrain by over ${ALTITUDE_TOLERANCE_M} m, and the stated one was used, ` +
      `at ${mismatched.map(({ text }) => text).join(', ')}.`;
    warnings.push({ code: 'site-altitude', message, subjects: mismatched.map(({ id }) => id) });
  }
  return warnings;
}

export function figureWarnings({ choices, figures }: Method): Warning[] {
  const unverified = [
    ...(figures.fmProtection.verified ? [] : [{ key: 'fmProtection', text: 'the FM protection ratios' }]),
    ...(choices.interferenceRule === 'nuisance'
      ? [{ key: 'interferenceRule', text: "GE84's nuisance-field rule" }]
      : []),
  ];
  if (unverified.length === 0) return [];
  const message = `This result rests on unverified figures: ${unverified.map(({ text }) => text).join('; ')}.`;
  return [{ code: 'unverified-figure', message, subjects: unverified.map(({ key }) => key) }];
}
