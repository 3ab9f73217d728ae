import type { GridPoint, Ring } from '@doseg/grid';
import type { Position } from 'geojson';

/** Rings in any order and direction. A place is in the area if it is inside an odd number of them. */
export type Area = readonly Ring[];

export type Properties = Readonly<Record<string, unknown>>;

/** A feature without its geometry. */
export interface Attributes {
  /** Where it is, for messages: `border.geojson, feature 3`. */
  readonly place: string;
  readonly properties: Properties;
}

/** A feature of a vector file, in D96/TM. */
export interface Feature extends Attributes {
  /** Its polygons. They may overlap. */
  readonly areas: readonly Area[];
  readonly points: readonly GridPoint[];
}

/** A geometry in its file's own coordinates, x and y in turn. */
export interface StoredShape {
  readonly areas: Float64Array[][];
  readonly points: number[];
  /** Each gives some lines. They are read only on demand, so a faulty line does not stop a file of polygons. */
  readonly lines: (() => Float64Array[])[];
}

export interface StoredLayer {
  /** An EPSG code or well-known text; undefined where the file does not say. */
  readonly crs: number | string | undefined;
  /** How to make this kind of file say it. */
  readonly crsAdvice: string;
  /** The code page that its text was read in, when that is not Unicode and nothing said which. */
  readonly guessedEncoding?: string;
  readonly features: readonly { readonly properties: Properties; readonly shape: StoredShape }[];
}

export function emptyShape(): StoredShape {
  return { areas: [], points: [], lines: [] };
}

/** GeoJSON's positions, as x and y in turn. */
export function toPairs(positions: readonly Position[]): Float64Array {
  const pairs = new Float64Array(2 * positions.length);
  positions.forEach(([x, y], i) => {
    pairs[2 * i] = x;
    pairs[2 * i + 1] = y;
  });
  return pairs;
}

export function toPositions(pairs: Float64Array): Position[] {
  return Array.from({ length: pairs.length / 2 }, (_, i) => [pairs[2 * i], pairs[2 * i + 1]]);
}

export function featurePlace(fileName: string, index: number): string {
  return `${fileName}, feature ${index + 1}`;
}

/** The first of these properties that has a value. Names are matched in lower case. */
export function propertyOf(properties: Properties, names: readonly string[]): string | number | undefined {
  const keys = Object.keys(properties);
  for (const name of names) {
    const value = plainValue(properties[keys.find((key) => key.trim().toLowerCase() === name) ?? name]);
    if (value !== undefined) return value;
  }
  return undefined;
}

/** A number, or a text on one line. Undefined for an empty text, and for anything else. */
export function plainValue(value: unknown): string | number | undefined {
  if (typeof value === 'number') return value;
  const text = typeof value === 'string' ? value.replace(/\p{Cc}+/gu, ' ').trim() : '';
  return text === '' ? undefined : text.normalize();
}
