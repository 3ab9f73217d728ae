import { invalidInput } from '@doseg/fault';
import { plainKey, quoted } from '@doseg/text';
import { type Census, MOST_COMPARED, keyOf, listed, requireProperty } from './census';
import { GRID_ID_KEYS } from './grid-id';

/** The names under which SURS, Eurostat and OpenStreetMap give people, the likeliest first. */
export const PEOPLE_PROPERTIES = [
  ...['population', 'pop', 'people', 'inhabitants', 'prebivalci', 'prebivalstvo', 'stevilo_prebivalcev'],
  ...['preb', 'tot_p', 'obs_value', 'count'],
];

/** It may count anything, so it is taken only where nothing else could be the people. */
const COUNT = 'count';
const NAMES = PEOPLE_PROPERTIES.filter((name) => name !== COUNT).map(plainKey);
const PEOPLE = new RegExp(`^(${NAMES.join('|')})((19|20)\\d\\d)?$`);
const NEVER_PEOPLE = /id$|^(code|sifra|year|leto|crs|epsg|[xy]|lat|lon|latitude|longitude)$/;
const ADVICE = 'Name it with --population-field NAME';

/** The properties that hold the people. There are several only if no row has different values in them. */
export function peopleProperties(census: Census, rows: readonly number[], named?: string): number[] {
  if (named !== undefined) return [requireProperty(census, named, '--population-field')];
  const { path, properties } = census;
  const keys = properties.map(keyOf);
  const where = (test: (key: string) => boolean): number[] =>
    keys.flatMap((key, index) => (test(key) ? index : [])).slice(0, MOST_COMPARED);
  const namesOf = (indices: number[]): string => listed(indices.map((index) => properties[index]));

  // Eurostat's total is T, beside M and F.
  const hasTotal = keys.some((key) => GRID_ID_KEYS.includes(key)) || (keys.includes('m') && keys.includes('f'));
  const likely = where((key) => PEOPLE.test(key) || (hasTotal && key === 't'));
  if (likely.length > 1 && rows.some((row) => differIn(census, row, likely))) {
    throw invalidInput(`${path}: the people may be in any of ${namesOf(likely)}, which differ. ${ADVICE}.`);
  }
  if (likely.length > 0) return likely;

  const counts = where((key) => key === COUNT);
  if (counts.length !== 1) {
    const kind = census.isTable ? 'column' : 'property';
    const found = listed(properties) || 'none';
    throw invalidInput(`${path}: it needs a ${kind} for people, such as "population". It has ${found}. ${ADVICE}.`);
  }
  const numberIn = census.numberReader(counts);
  const others = where((key) => key !== COUNT && !NEVER_PEOPLE.test(key)).filter(
    (index) => !census.positional.includes(index) && rows.some((row) => numberIn(census.valueOf(row, index)) > 0),
  );
  if (others.length === 0) return counts;
  throw invalidInput(
    `${path}: the people may be in ${quoted(properties[counts[0]])} or in ${namesOf(others)}. ${ADVICE}.`,
  );
}

function differIn(census: Census, row: number, properties: readonly number[]): boolean {
  const values = properties.flatMap((property) => census.valueOf(row, property) ?? []).map(String);
  return values.some((value) => value !== values[0]);
}
