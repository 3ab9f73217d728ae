// Changing some of a station's values: the one rule for `stations set`, a merge and the console.
import type { Position } from '@doseg/grid';
import type { Band, Station } from './station';

/** The values that a change can name, as the audit trail names them, with the band of those that only one has. */
export const STATION_FIELDS = {
  name: undefined,
  country: undefined,
  frequencyHz: undefined,
  latitude: undefined,
  longitude: undefined,
  attenuationDb: undefined,
  minFieldDbuvm: undefined,
  assumed: undefined,
  'decision.number': undefined,
  'decision.holder': undefined,
  'decision.programme': undefined,
  'decision.validFrom': undefined,
  'decision.validUntil': undefined,
  erpKw: 'fm',
  antennaHeightM: 'fm',
  siteAltitudeM: 'fm',
  effectiveHeightsM: 'fm',
  reception: 'fm',
  referenceDbuvm: 'fm',
  emrpKw: 'mf',
  mastHeightM: 'mf',
  syncGroup: 'mf',
  modulationCase: 'mf',
  period: 'mf',
  'night.emrpKw': 'mf',
  'night.attenuationDb': 'mf',
} as const satisfies Record<string, Band | undefined>;
export type StationField = keyof typeof STATION_FIELDS;

/** A field that is left out keeps its value, and one that is undefined is cleared. */
export type StationChanges = { readonly band?: Band } & Partial<Record<StationField, unknown>>;

/** They describe the ground at one site, and so do not move with the station. */
export const SITE_FIELDS: readonly StationField[] = ['siteAltitudeM', 'effectiveHeightsM'];

/** One position in degrees, and again in the whole seconds of a notice, differs by less. */
export const SAME_ANGLE_DEG = 1 / 3600;

type Fields = Record<string, unknown>;

export function fieldsOfBand(band: Band): StationField[] {
  return (Object.keys(STATION_FIELDS) as StationField[]).filter((field) => (STATION_FIELDS[field] ?? band) === band);
}

export function valueOf(station: object, field: StationField): unknown {
  return field.split('.').reduce<unknown>((value, key) => (value as Fields | undefined)?.[key], station);
}

export function isSameSite(a: Position, b: Position): boolean {
  return Math.abs(a.latitude - b.latitude) < SAME_ANGLE_DEG && Math.abs(a.longitude - b.longitude) < SAME_ANGLE_DEG;
}

/** The values of a station, or of a new one with only an id, after some changes. They are yet to be validated. */
export function withChanges(before: Station | Pick<Station, 'id'>, changes: StationChanges): unknown {
  const fields: Fields = { ...before };
  // A silent night has no pattern of its own to keep once it has a power again.
  if ('night.emrpKw' in changes && valueOf(before, 'night.emrpKw') === 0) fields.night = undefined;
  for (const [path, value] of Object.entries(changes)) {
    const [outer, inner = ''] = path.split('.');
    fields[outer] = inner === '' ? value : { ...defined(fields[outer]), [inner]: value };
  }
  if ('latitude' in before && !isSameSite(before, fields as unknown as Position)) {
    for (const field of SITE_FIELDS) fields[field] = changes[field];
  }
  const empty = { name: before.id, country: '', attenuationDb: [], effectiveHeightsM: [] };
  const station = { ...empty, ...defined(fields) };
  return { ...station, decision: defined(fields.decision), night: nightOf(station, changes) };
}

/** As in a register, what the night does not state is the same as by day. */
function nightOf({ night, emrpKw, attenuationDb }: Fields, changes: StationChanges): Fields | undefined {
  const stated = defined(night);
  const hasOnlyTheDaysPattern = stated?.emrpKw === undefined && String(stated?.attenuationDb) === String(attenuationDb);
  if (!stated || ('night.emrpKw' in changes && hasOnlyTheDaysPattern)) return undefined;
  return { emrpKw, attenuationDb: stated.emrpKw === 0 ? [] : attenuationDb, ...stated };
}

/** Without its undefined fields, or undefined if it has no others. */
function defined(value: unknown): Fields | undefined {
  const entries = Object.entries(value ?? {}).filter(([, field]) => field !== undefined);
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

/** Whether some changes name all that puts a station on the air, and so need no earlier values. */
export function describesStation(changes: StationChanges): boolean {
  const placed = 'frequencyHz' in changes && 'latitude' in changes && 'longitude' in changes;
  return placed && ('erpKw' in changes || 'emrpKw' in changes);
}
