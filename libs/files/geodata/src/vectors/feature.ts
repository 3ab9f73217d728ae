import type { GridPoint, Ring } from '@doseg/grid';

/** Rings in any order and direction. A place is in the area if it is inside an odd number of them. */
export type Area = readonly Ring[];

export type Properties = Readonly<Record<string, unknown>>;

/** A feature of a vector file, in D96/TM. */
export interface Feature {
  /** Where it is, for messages: `border.geojson, feature 3`. */
  readonly place: string;
  readonly properties: Properties;
  /** Its polygons. They may overlap. */
  readonly areas: readonly Area[];
  readonly points: readonly GridPoint[];
  /** Lines are of no use to any layer, so they are only noticed. */
  readonly hasLines: boolean;
}

/** A geometry in its file's own coordinates, x and y in turn. */
export interface StoredShape {
  readonly areas: Float64Array[][];
  readonly points: number[];
  hasLines: boolean;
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
  return { areas: [], points: [], hasLines: false };
}

export function featurePlace(fileName: string, index: number): string {
  return `${fileName}, feature ${index + 1}`;
}

/** The first of these properties that has a value. Names are matched in lower case, and text is put on one line. */
export function propertyOf(properties: Properties, names: readonly string[]): string | number | undefined {
  const keys = Object.keys(properties);
  for (const name of names) {
    const value = properties[keys.find((key) => key.trim().toLowerCase() === name) ?? name];
    if (typeof value === 'number') return value;
    const text = typeof value === 'string' ? value.replace(/\p{Cc}+/gu, ' ').trim() : '';
    if (text !== '') return text.normalize();
  }
  return undefined;
}
