import { type Band, type Station, type StationField, partsCircleEvenly, validStation, withChanges } from '@doseg/act';
import { invalidInput, messageOf } from '@doseg/fault';
import { OWN_COLUMNS, type OwnColumn, type OwnValue, ownColumnsOf, parseOwnValue } from '@doseg/station-files';

const IN_CAPITALS: readonly StationField[] = ['country', 'modulationCase'];
const IN_LOWER_CASE: readonly StationField[] = ['reception', 'period'];

export function columnNames(band?: Band): string[] {
  return (band ? ownColumnsOf(band) : OWN_COLUMNS).map(({ heading }) => heading);
}

/** The station with some `COLUMN=VALUE` applied. An empty value removes one. Every fault is thrown together. */
export function withAssignments(station: Station, assignments: readonly string[]): Station {
  const changes: Partial<Record<StationField, OwnValue>> = {};
  const faults = assignments.flatMap((assignment) => {
    try {
      const [column, text] = split(assignment, station.band);
      if (column.field in changes) throw invalidInput(`${column.heading} is set twice.`);
      changes[column.field] = text === '' ? undefined : valueOf(text, column);
      return [];
    } catch (error) {
      return `${assignment}: ${messageOf(error)}`;
    }
  });
  if (faults.length > 0) throw invalidInput(faults);
  return validStation(withChanges(station, changes), station.id);
}

function split(assignment: string, band: Band): [OwnColumn, string] {
  const [, name = '', text = ''] = /^([^=]+)=(.*)$/s.exec(assignment) ?? [];
  if (name === '') throw invalidInput('write it as COLUMN=VALUE, such as erp_kw=5.');
  const column = ownColumnsOf(band).find(({ heading }) => heading === name.trim().toLowerCase());
  if (!column) throw invalidInput(`an ${band.toUpperCase()} station has the columns ${columnNames(band).join(', ')}.`);
  return [column, text.trim()];
}

function valueOf(text: string, column: OwnColumn): OwnValue {
  if (IN_CAPITALS.includes(column.field)) return text.toUpperCase();
  if (IN_LOWER_CASE.includes(column.field)) return text.toLowerCase();
  const value = parseOwnValue(text, column);
  if (typeof value === 'object' && !partsCircleEvenly(value.length)) {
    throw invalidInput(`${value.length} values do not divide the circle.`);
  }
  return value;
}
