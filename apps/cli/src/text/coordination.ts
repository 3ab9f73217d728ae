import { frequencyLabel } from '@doseg/act';
import type { CoordinatedPlace, CoordinatedStation, Coordination } from '@doseg/proto/evaluator/v1/coordination';
import { counted, filledTable, numberCell } from './register';

/** A station that accepts is shown only if its usable field strength changes by this much. */
const LEAST_CHANGE_DB = 0.05;
const COUNTRIES = new Intl.DisplayNames('en', { type: 'region' });
const REFERENCES: Partial<Record<string, string>> = { register: 'register', 'test-point': 'file' };
const HEADINGS = [
  ...['Station', 'Country', 'Frequency', 'km', 'Azimuth'],
  ...['Before', 'After', 'Limit', 'Reference', 'Normally accepted'],
];

export function coordinationText(coordination: Coordination): string {
  const heading = `Coordination of ${coordination.stationId} under GE84 (the usable field strength is unverified)`;
  return [heading, consultText(coordination), stationsText(coordination.stations)].join('\n\n');
}

/** Rounded up, so that the cut as printed is enough. */
export function cutText(reductionDb: number | undefined): string {
  return reductionDb === undefined
    ? 'no cut is enough'
    : `cut ${numberCell(Math.ceil(10 * reductionDb - 1e-6) / 10, 1)} dB`;
}

function consultText({ consult, erpDbw, effectiveHeightM, aeronauticalCountries }: Coordination): string {
  const emission = `${numberCell(erpDbw, 1)} dBW and an effective height of up to ${numberCell(effectiveHeightM)} m`;
  const rows = consult.map(({ country, distanceKm, limitKm }) => [
    `${country} ${COUNTRIES.of(country) ?? ''}`,
    ...[numberCell(distanceKm), numberCell(limitKm)],
  ]);
  const whom =
    consult.length === 0
      ? `With ${emission}, no other country is within the limits of Annex 4.`
      : `With ${emission}, consult:\n${filledTable(['Country', 'Border km', 'Limit km'], rows)}`;
  if (aeronauticalCountries.length === 0) return whom;
  return `${whom}\nAeronautical radionavigation was not examined. It may concern ${aeronauticalCountries.join(', ')}.`;
}

function stationsText(stations: readonly CoordinatedStation[]): string {
  if (stations.length === 0) return 'The register has no other station in force near enough in frequency and distance.';
  const objecting = stations.filter(({ acceptable }) => !acceptable).length;
  const near = `Of the register's ${counted(stations.length, 'station')} near in frequency, at home and abroad,`;
  const verdict = objecting === 0 ? 'all would normally accept it' : `${objecting} would NOT normally accept it`;
  const shown = stations.filter(({ places }) => places.length > 1 || places.some(isNoteworthy));
  const rest = stations.length - shown.length;
  return [
    `${near} ${verdict}.`,
    ...(shown.length > 0 ? [filledTable(HEADINGS, shown.flatMap(rowsOf)), legendOf(shown)] : []),
    ...(rest > 0 ? [`${counted(rest, 'station')} would change by under ${LEAST_CHANGE_DB} dB. --json lists all.`] : []),
  ].join('\n');
}

function isNoteworthy({ acceptable, beforeDbuvm = 0, afterDbuvm = 0 }: CoordinatedPlace): boolean {
  return !acceptable || Math.abs(afterDbuvm - beforeDbuvm) >= LEAST_CHANGE_DB;
}

function rowsOf({ stationId, country, frequencyHz, places }: CoordinatedStation): string[][] {
  return places.map((place, i) => [
    ...(place.testPoint
      ? [`  at ${place.name || `test point ${i}`}`, '', '']
      : [stationId, country, frequencyLabel({ band: 'fm', frequencyHz })]),
    ...[numberCell(place.distanceKm), numberCell(Math.round(place.azimuthDeg) % 360)],
    ...[place.beforeDbuvm, place.afterDbuvm, place.limitDbuvm].map((fieldDbuvm) => numberCell(fieldDbuvm, 2)),
    REFERENCES[place.referenceBasis] ?? place.referenceBasis,
    place.acceptable ? 'yes' : `NO: ${cutText(place.reductionDb)}`,
  ]);
}

function legendOf(shown: readonly CoordinatedStation[]): string {
  const where = shown.some(({ places }) => places.length > 1) ? 'site or test point' : 'site';
  return `Usable field strengths in dB(µV/m) at each ${where}. The limit is 0.5 dB above the reference, and at least 54.`;
}
