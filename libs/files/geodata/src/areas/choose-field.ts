import { invalidInput } from '@doseg/fault';
import { plainKey, quoted, someOf } from '@doseg/text';
import { type Properties, plainValue } from '../vectors/feature';

/** What a field of ids is called. Its name counts only where no value is a station's id. */
const ID_NAMES = ['station', 'stationid', 'postaja', 'oznaka', 'id'];
const FIELDS_LISTED = 20;

/** Empty when the feature has none. */
export function textOf(properties: Properties, field: string): string {
  return String(plainValue(Object.hasOwn(properties, field) ? properties[field] : undefined) ?? '');
}

/** The field that a user names, in any case. */
export function namedField(features: readonly Properties[], name: string, fileName: string): string {
  const fields = fieldsOf(features);
  if (fields.includes(name)) return name;
  const alike = fields.filter((field) => field.trim().toLowerCase() === name.trim().toLowerCase());
  if (alike.length === 1) return alike[0];
  throw invalidInput(`${fileName}: it has no field ${quoted(name)}. Its fields are: ${listed(fields)}.`);
}

/** The one field that holds the ids of stations. Fields that say the same of every feature count as one. */
export function findIdField(features: readonly Properties[], stationIds: readonly string[], fileName: string): string {
  const known = new Set(stationIds);
  const fields = fieldsOf(features);
  const isId = (field: string) => (properties: Properties) => known.has(textOf(properties, field));
  const candidates = [
    fields.filter((field) => features.every(isId(field))),
    fields.filter((field) => features.some(isId(field))),
    ID_NAMES.flatMap((name) => fields.filter((field) => plainKey(field) === name)).slice(0, 1),
  ].find(({ length }) => length > 0);
  if (!candidates) {
    throw invalidInput(
      `${fileName}: no field holds the id of a station in the register. Name one with --id-field. Its fields are: ${listed(fields)}.`,
    );
  }
  const [first] = candidates;
  if (candidates.every((field) => features.every((each) => textOf(each, field) === textOf(each, first)))) return first;
  throw invalidInput(
    `${fileName}: several fields hold ids of stations: ${listed(candidates)}. Name one with --id-field.`,
  );
}

export function fieldsOf(features: readonly Properties[]): string[] {
  const fields = new Set<string>();
  for (const properties of features)
    for (const [field, value] of Object.entries(properties)) if (value !== undefined) fields.add(field);
  return [...fields];
}

function listed(fields: readonly string[]): string {
  return someOf(fields.map(quoted), FIELDS_LISTED) || '–';
}
