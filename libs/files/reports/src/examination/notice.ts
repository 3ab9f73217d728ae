import { isDomestic } from '@doseg/act';
import type { RegisterEntry } from '@doseg/station-files';
import type { Examination, Proposal } from './examination';

/** The FM proposals as T01 notices, with the effective heights that the coordination computed. */
export async function noticeOf(
  { proposals }: Pick<Examination, 'proposals'>,
  polarisation: 'H' | 'V',
): Promise<{ bytes: Uint8Array; notes: string[] }> {
  // The readers of registers come with it, and no other result needs them.
  const { ituSymbolOf, registerT01 } = await import('@doseg/station-files');
  const stations = proposals.map(({ station }) => station).filter(({ band }) => band === 'fm');
  const symbols = new Set(stations.map((station) => (isDomestic(station) ? 'SVN' : ituSymbolOf(station.country))));
  const administration = (symbols.size === 1 ? [...symbols][0] : undefined) ?? 'SVN';
  const register = { entries: proposals.map(entryOf), suppressions: [] };
  const { bytes, notes } = await registerT01(register, { administration, polarisation });

  const foreign = administration === 'SVN' ? stations.filter((station) => !isDomestic(station)) : [];
  const guessed = proposals
    .filter(({ coordination }) => coordination?.effectiveHeights.some(({ basis }) => basis !== 'terrain'))
    .map(({ station }) => station);
  const remarks = Object.entries({
    'Written, though it is for their own administrations to notify': foreign,
    'Written with some effective heights for which terrain is missing': guessed,
  }).flatMap(([remark, some]) => (some.length > 0 ? `${remark}: ${some.map(({ id }) => id).join(', ')}.` : []));
  return { bytes, notes: [...notes, ...remarks] };
}

function entryOf({ station, replaces, coordination }: Proposal): RegisterEntry {
  const entry = { station, place: station.id, modifies: replaces && (true as const) };
  if (station.band !== 'fm' || !coordination) return entry;
  const effectiveHeightsM = coordination.effectiveHeights.map(({ heightM }) => heightM);
  return { ...entry, station: { ...station, effectiveHeightsM, siteAltitudeM: coordination.siteAltitudeM } };
}
