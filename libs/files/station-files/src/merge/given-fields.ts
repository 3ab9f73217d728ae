import { type Band, STATION_FIELDS, type StationField } from '@doseg/act';
import type { Field } from '../columns/fields';
import type { Column } from '../columns/layout';
import { holdsPowers } from '../patterns/scales';
import type { RegisterOptions } from '../register';
import type { RowReader } from '../values/row-reader';

const POSITION = ['latitude', 'longitude'] as const;

/** The values of a station that each kind of column sets. */
const SETS: Record<Field, readonly StationField[]> = {
  id: [],
  name: ['name'],
  country: ['country'],
  band: [],
  frequency: ['frequencyHz'],

  latitude: ['latitude'],
  longitude: ['longitude'],
  latitude_minutes: ['latitude'],
  latitude_seconds: ['latitude'],
  longitude_minutes: ['longitude'],
  longitude_seconds: ['longitude'],
  latitude_longitude: POSITION,
  longitude_latitude: POSITION,
  easting: POSITION,
  northing: POSITION,
  x: POSITION,
  y: POSITION,
  crs: [],

  site_altitude: ['siteAltitudeM'],
  antenna_height: ['antennaHeightM'],
  mast_height: ['mastHeightM'],
  effective_heights: ['effectiveHeightsM'],

  erp: ['erpKw'],
  erp_h: ['erpKw'],
  erp_v: ['erpKw'],
  power: ['erpKw', 'emrpKw'],
  emrp: ['emrpKw'],
  cmf: ['emrpKw'],
  transmitter_power: ['emrpKw'],
  night_emrp: ['night.emrpKw'],
  night_cmf: ['night.emrpKw'],
  night_transmitter_power: ['night.emrpKw'],
  night_power: ['night.emrpKw'],
  silent_at_night: [],

  attenuation: ['attenuationDb'],
  pattern: ['attenuationDb'],
  attenuation_h: ['attenuationDb'],
  attenuation_v: ['attenuationDb'],
  pattern_h: ['attenuationDb'],
  pattern_v: ['attenuationDb'],
  night_attenuation: ['night.attenuationDb'],
  night_pattern: ['night.attenuationDb'],
  pattern_azimuth: [],
  pattern_unit: [],

  min_field: ['minFieldDbuvm'],
  reception: ['reception'],
  reference_dbuvm: ['referenceDbuvm'],
  sync_group: ['syncGroup'],
  modulation_case: ['modulationCase'],
  period: ['period'],
  decision_number: ['decision.number'],
  holder: ['decision.holder'],
  programme: ['decision.programme'],
  valid_from: ['decision.validFrom'],
  valid_until: ['decision.validUntil'],
  assumed: ['assumed'],
};

/** The columns that say something of a row's station, be it that a value is empty. */
export function givenColumns(reader: RowReader): readonly Column[] {
  const { row, sheet } = reader;
  const columns = sheet.columns.filter(({ filling }) => filling === undefined || !row.station);
  if (!row.isSparse) return columns;
  return columns.filter(
    ({ field, index, series = [index] }) => reader.has(field) || series.some((i) => row.cells[i] !== undefined),
  );
}

/** What some columns set, of a station of one band or of either. A pattern of powers also sets the power. */
export function fieldsSetBy(
  columns: readonly Column[],
  { patternUnit }: RegisterOptions,
  band?: Band,
): Set<StationField> {
  const fields = columns.flatMap((column) => {
    const power = column.field.startsWith('night_') ? SETS.night_power : SETS.power;
    return holdsPowers(column, patternUnit) ? [...SETS[column.field], ...power] : SETS[column.field];
  });
  return new Set(fields.filter((field) => !band || (STATION_FIELDS[field] ?? band) === band));
}
