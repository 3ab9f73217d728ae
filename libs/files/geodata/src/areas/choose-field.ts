import { invalidInput } from '@doseg/fault';
import { plainKey, quoted, someOf } from '@doseg/text';
import { type Properties, plainValue } from '../vectors/feature';

/** What a field of ids is called. Its values count for more than its name. */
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

/** The register's id for each text that is one, or that differs from only one in its case. */
export function idMatcher(stationIds: readonly string[]): (text: string) => string | undefined {
  const known = new Set(stationIds);
  const byLowerCase = new Map<string, string | undefined>();
  for (const id of known) byLowerCase.set(id.toLowerCase(), byLowerCase.has(id.toLowerCase()) ? undefined : id);
  return (text) => (known.has(text) ? text : byLowerCase.get(text.toLowerCase()));
}

/** The one field that holds the ids of stations. Fields that name the same station in every feature count as one. */
export function findIdField(features: readonly Properties[], stationIds: readonly string[], fileName: string): string {
  const idOf = idMatcher(stationIds);
  const fields = fieldsOf(features);
  const isId = (field: string) => (properties: Properties) => idOf(textOf(properties, field)) !== undefined;
  const withIds = fields.filter((field) => features.some(isId(field)));
  const whole = withIds.filter((field) => features.every(isId(field)));
  const named = ID_NAMES.flatMap((name) => fields.filter((field) => plainKey(field) === name));
  const candidates = [
    // One mistyped id must not hand the choice from the field of ids to another, such as that of a parent station.
    whole.length > 0 ? withIds.filter((field) => whole.includes(field) || named.includes(field)) : withIds,
    named.slice(0, 1),
  ].find(({ length }) => length > 0);
  if (!candidates) {
    throw invalidInput(
      `${fileName}: no field holds the id of a station in the register. Name one with --id-field. Its fields are: ${listed(fields)}.`,
    );
  }
  const [first] = candidates;
  const stationIn = (each: Properties, field: string): string => idOf(textOf(each, field)) ?? textOf(each, field);
  const agrees = (field: string): boolean =>
    features.every((each) => stationIn(each, field) === stationIn(each, first));
  if (candidates.every(agrees)) return first;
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
