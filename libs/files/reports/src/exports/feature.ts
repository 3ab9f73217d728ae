import type { MultiPolygon } from '@doseg/grid';

export type PropertyValue = string | number | boolean | null | undefined;

/** An area in D96/TM with its attributes. One without polygons is left out of every file. */
export interface Feature {
  readonly polygons: MultiPolygon;
  readonly properties: Readonly<Record<string, PropertyValue>>;
}

export function withArea<Kind extends Feature>(features: readonly Kind[]): Kind[] {
  return features.filter(({ polygons }) => polygons.length > 0);
}

export function countPoints(features: readonly Feature[]): number {
  let points = 0;
  for (const { polygons } of features)
    for (const rings of polygons) for (const ring of rings) points += ring.length / 2;
  return points;
}

/** Every property that any of the features has, in the order of first mention. */
export function propertyNames(features: readonly Feature[]): string[] {
  return [...new Set(features.flatMap(({ properties }) => Object.keys(properties)))];
}
