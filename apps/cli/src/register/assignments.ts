import { type Band, type Station, validStation } from '@doseg/act';
import { invalidInput } from '@doseg/fault';
import { parseDecimal } from '@doseg/server';

type Read = (text: string) => unknown;
type Column = readonly [path: string, read: Read, band?: Band];
type Fields = Record<string, unknown>;

const HALF_DEGREES_PER_TURN = 720;

const text: Read = (value) => value;
const lowerCase: Read = (value) => value.toLowerCase();
const upperCase: Read = (value) => value.toUpperCase();

function number(value: string): number {
  const read = parseDecimal(value);
  if (Number.isNaN(read)) throw invalidInput(`"${value}" is not a number with a point for decimals, and no unit.`);
  return read;
}

const hertz =
  (perUnit: number): Read =>
  (value) =>
    Math.round(number(value) * perUnit);

function byAzimuth(value: string): number[] {
  const values = value.split(/\s+/).map(number);
  if (HALF_DEGREES_PER_TURN % values.length !== 0)
    throw invalidInput(`${values.length} values do not divide the circle.`);
  return values;
}

/** A register's own columns, and where each goes in a station. */
const COLUMNS = new Map<string, Column>([
  ['name', ['name', text]],
  ['country', ['country', upperCase]],
  ['latitude', ['latitude', number]],
  ['longitude', ['longitude', number]],
  ['attenuation_db', ['attenuationDb', byAzimuth]],
  ['min_field_dbuvm', ['minFieldDbuvm', number]],
  ['decision_number', ['decision.number', text]],
  ['holder', ['decision.holder', text]],
  ['valid_from', ['decision.validFrom', text]],
  ['valid_until', ['decision.validUntil', text]],
  ['assumed', ['assumed', text]],
  ['frequency_mhz', ['frequencyHz', hertz(1e6), 'fm']],
  ['erp_kw', ['erpKw', number, 'fm']],
  ['antenna_height_m', ['antennaHeightM', number, 'fm']],
  ['site_altitude_m', ['siteAltitudeM', number, 'fm']],
  ['effective_heights_m', ['effectiveHeightsM', byAzimuth, 'fm']],
  ['reception', ['reception', lowerCase, 'fm']],
  ['frequency_khz', ['frequencyHz', hertz(1e3), 'mf']],
  ['emrp_kw', ['emrpKw', number, 'mf']],
  ['mast_height_m', ['mastHeightM', number, 'mf']],
  ['sync_group', ['syncGroup', text, 'mf']],
  ['modulation_case', ['modulationCase', upperCase, 'mf']],
  ['period', ['period', lowerCase, 'mf']],
  ['night_emrp_kw', ['night.emrpKw', number, 'mf']],
  ['night_attenuation_db', ['night.attenuationDb', byAzimuth, 'mf']],
]);

export function columnNames(band?: Band): string[] {
  return [...COLUMNS].filter(([, column]) => !band || (column[2] ?? band) === band).map(([name]) => name);
}

/** The station with some `COLUMN=VALUE` applied. An empty value removes one. Every fault is thrown together. */
export function withAssignments(station: Station, assignments: readonly string[]): Station {
  const fields: Fields = { ...station };
  const assigned = new Set<string>();
  const faults = assignments.flatMap((assignment) => {
    try {
      assign(fields, station.band, assignment, assigned);
      return [];
    } catch (error) {
      return `${assignment}: ${(error as Error).message}`;
    }
  });
  if (faults.length > 0) throw invalidInput(faults);
  const empty = { name: station.id, country: '', attenuationDb: [], effectiveHeightsM: [] };
  const changed = {
    ...empty,
    ...defined(fields),
    decision: defined(fields.decision),
    night: nightOf(fields, assigned),
  };
  return validStation(changed, station.id);
}

function assign(fields: Fields, band: Band, assignment: string, assigned: Set<string>): void {
  const [, heading = '', value = ''] = /^([^=]+)=(.*)$/s.exec(assignment) ?? [];
  if (heading === '') throw invalidInput('write it as COLUMN=VALUE, such as erp_kw=5.');
  const name = heading.trim().toLowerCase();
  const column = columnNames(band).includes(name) ? COLUMNS.get(name) : undefined;
  if (!column) throw invalidInput(`an ${band.toUpperCase()} station has the columns ${columnNames(band).join(', ')}.`);
  if (assigned.has(name)) throw invalidInput(`${name} is set twice.`);
  assigned.add(name);

  const [path, read] = column;
  const [outer, inner = ''] = path.split('.');
  const parsed = value.trim() === '' ? undefined : read(value.trim());
  fields[outer] = inner === '' ? parsed : { ...defined(fields[outer]), [inner]: parsed };
}

/** As in a register, what the night does not state is the same as by day. */
function nightOf({ night, emrpKw, attenuationDb = [] }: Fields, assigned: ReadonlySet<string>): Fields | undefined {
  const stated = defined(night);
  const keepsOnlyTheDaysPattern =
    String(stated?.attenuationDb) === String(attenuationDb) && stated?.emrpKw === undefined;
  if (!stated || (assigned.has('night_emrp_kw') && keepsOnlyTheDaysPattern)) return undefined;
  return { emrpKw, attenuationDb, ...stated };
}

/** Without its undefined fields, or undefined if it has no others. */
function defined(value: unknown): Fields | undefined {
  const entries = Object.entries(value ?? {}).filter(([, field]) => field !== undefined);
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}
