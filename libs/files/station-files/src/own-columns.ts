// Doseg's own columns, read literally: for `stations set`, and for the rows that the tolerant reader would change.
import { type Band, STATION_FIELDS, type Station, type StationField, valueOf } from '@doseg/act';
import { invalidInput } from '@doseg/fault';
import { parseDecimal, quoted } from '@doseg/text';

export interface OwnColumn {
  readonly heading: string;
  readonly field: StationField;
  readonly kind: 'text' | 'number' | 'list';
  readonly band?: Band;
  /** How many of the field's units make one of the column's. */
  readonly scale?: number;
}

const column = (heading: string, field: StationField, kind: OwnColumn['kind']): OwnColumn => ({
  ...{ heading, field, kind },
  band: STATION_FIELDS[field],
});

/** All but the id, in the order that they are written. */
export const OWN_COLUMNS: readonly OwnColumn[] = [
  column('name', 'name', 'text'),
  column('country', 'country', 'text'),
  { ...column('frequency_mhz', 'frequencyHz', 'number'), band: 'fm', scale: 1e6 },
  { ...column('frequency_khz', 'frequencyHz', 'number'), band: 'mf', scale: 1e3 },
  column('latitude', 'latitude', 'number'),
  column('longitude', 'longitude', 'number'),
  column('site_altitude_m', 'siteAltitudeM', 'number'),
  column('antenna_height_m', 'antennaHeightM', 'number'),
  column('mast_height_m', 'mastHeightM', 'number'),
  column('erp_kw', 'erpKw', 'number'),
  column('emrp_kw', 'emrpKw', 'number'),
  column('attenuation_db', 'attenuationDb', 'list'),
  column('effective_heights_m', 'effectiveHeightsM', 'list'),
  column('min_field_dbuvm', 'minFieldDbuvm', 'number'),
  column('reception', 'reception', 'text'),
  column('reference_dbuvm', 'referenceDbuvm', 'number'),
  column('sync_group', 'syncGroup', 'text'),
  column('modulation_case', 'modulationCase', 'text'),
  column('period', 'period', 'text'),
  column('night_emrp_kw', 'night.emrpKw', 'number'),
  column('night_attenuation_db', 'night.attenuationDb', 'list'),
  column('decision_number', 'decision.number', 'text'),
  column('holder', 'decision.holder', 'text'),
  column('programme', 'decision.programme', 'text'),
  column('valid_from', 'decision.validFrom', 'text'),
  column('valid_until', 'decision.validUntil', 'text'),
  column('assumed', 'assumed', 'text'),
];

/** An empty list, where an empty cell would mean something else: by night, the day's pattern. */
export const NON_DIRECTIONAL = 'ND';

export type OwnValue = string | number | readonly number[];

export function ownColumnsOf(band: Band): OwnColumn[] {
  return OWN_COLUMNS.filter((column) => (column.band ?? band) === band);
}

/** In the column's unit. */
export function ownValue(station: Station, { field, band = station.band, scale }: OwnColumn): OwnValue | undefined {
  const value = band === station.band ? (valueOf(station, field) as OwnValue | undefined) : undefined;
  return scale && typeof value === 'number' ? value / scale : value;
}

/** In the field's unit. Numbers have a decimal point, and those of a list have spaces between them. */
export function parseOwnValue(text: string, { kind, scale }: OwnColumn): OwnValue {
  if (kind === 'text') return text;
  if (kind === 'list') return text === NON_DIRECTIONAL ? [] : text.split(/\s+/).map(numberOf);
  return scale ? Math.round(numberOf(text) * scale) : numberOf(text);
}

function numberOf(text: string): number {
  const value = parseDecimal(text);
  if (Number.isNaN(value))
    throw invalidInput(`${quoted(text)} is not a number with a point for decimals, and no unit.`);
  return value;
}
