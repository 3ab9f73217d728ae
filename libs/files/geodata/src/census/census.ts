import { invalidInput } from '@doseg/fault';
import { plainKey, quoted, readNumber } from '@doseg/text';
import type { Feature } from '../vectors/feature';

export type Value = string | number | undefined;
export type Shape = Pick<Feature, 'points' | 'areas'>;
export type NumberReader = (value: Value) => number;

/** A table or a vector file of people. Rows and properties are given by their indices. */
export interface Census {
  readonly path: string;
  readonly isTable: boolean;
  readonly properties: readonly string[];
  /** The properties that place a row. */
  readonly positional: readonly number[];
  /** Where version 1 of the manifest looks for people: the first of these that has a value. */
  readonly version1People: readonly number[];
  readonly rowCount: number;
  /** The faults of rows whose values cannot be told apart. */
  readonly damage?: readonly string[];
  /** Undefined where it is empty. */
  valueOf(row: number, property: number): Value;
  /** For messages: `people.csv, row 3`. */
  placeOf(row: number): string;
  /** It gives NaN for what is not a number. The people's properties help to tell the decimal mark. */
  numberReader(people: readonly number[]): NumberReader;
  /** Undefined if the row has a fault, which is added to `faults`. */
  shapeOf(row: number, numberIn: NumberReader, faults: string[]): Shape | undefined;
}

/** A row that is counted. */
export interface Inhabited extends Shape {
  readonly row: number;
  readonly people: number;
}

/** What the user has said of a census. */
export interface CensusChoices {
  /** The property that holds the people. */
  readonly populationField?: string;
  /** Conditions such as `year=2021`. A row must have one of the values given for each property. */
  readonly populationWhere?: readonly string[];
  /** Rows with the same shape are different people. */
  readonly addRepeatedShapes?: boolean;
}

/** No more of a file's properties are compared row by row. */
export const MOST_COMPARED = 200;
const MOST_LISTED = 12;

/** A unit in brackets is not a part of a property's name. */
export const keyOf = (name: string): string => plainKey(name.replace(/[([].*/s, ''));

export function listed(values: readonly Value[]): string {
  const shown = values.slice(0, MOST_LISTED).map((value) => quoted(String(value ?? '')));
  return shown.join(', ') + (values.length > MOST_LISTED ? ` and ${values.length - MOST_LISTED} more` : '');
}

/** The property that a user means by a name: as it is written, or else in any case, or else however it is spaced. */
export function propertyNamed(properties: readonly string[], name: string): number[] {
  for (const form of [(text: string) => text.trim(), (text: string) => text.trim().toLowerCase(), plainKey]) {
    const wanted = form(name);
    const found = properties.flatMap((property, index) => (wanted !== '' && form(property) === wanted ? index : []));
    if (found.length > 0) return found;
  }
  return [];
}

export function requireProperty({ path, properties }: Census, name: string, option: string): number {
  const found = propertyNamed(properties, name);
  if (found.length === 1) return found[0];
  const cause = found.length > 1 ? 'it has several of that name' : 'it has no such property';
  throw invalidInput(`${path}: ${option} names ${quoted(name)}, but ${cause}. It has ${listed(properties) || 'none'}.`);
}

export function firstValue(census: Census, row: number, properties: readonly number[]): Value {
  for (const property of properties) {
    const value = census.valueOf(row, property);
    if (value !== undefined) return value;
  }
  return undefined;
}

export function valuesOf(census: Census, rows: readonly number[], property: number): Value[] {
  const values = new Set<Value>();
  for (const row of rows) values.add(census.valueOf(row, property));
  return [...values];
}

/** Why a value, which was read as `number`, is not what was expected. */
export function numberFault(value: Value, number: number, expected: string): string {
  if (value === undefined || value === '') return 'it is empty';
  const text = String(value);
  if (Number.isNaN(number) && readNumber(text)) {
    return `${quoted(text)} may have a decimal mark or a thousands mark. Save the file without thousands marks, and with more or fewer than three decimals`;
  }
  return `${quoted(text)} is not ${expected}`;
}
