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
