import type { Grid, GridPoint, Ring, Window } from '@doseg/grid';

export const SOURCE_ROLES = [
  'terrain',
  'sea',
  'territory',
  'population',
  'municipalities',
  'conductivity',
  'places',
] as const;
export type SourceRole = (typeof SOURCE_ROLES)[number];

/** A dataset of the terrain service. It never changes. */
export interface DatasetInfo {
  readonly id: string;
  readonly grid: Grid;
  /** No cell outside it is judged. */
  readonly territoryWindow: Window;
  readonly sources: readonly { readonly role: SourceRole; readonly name: string; readonly sha256: string }[];
  /** The relief is generated, and every result must say so. */
  readonly synthetic: boolean;
  readonly municipalities: readonly { readonly id: string; readonly name: string }[];
  readonly censusSquareM: number;
}

export function hasSource(dataset: DatasetInfo, role: SourceRole): boolean {
  return dataset.sources.some((source) => source.role === role);
}

/** Without a file of places, the dataset's are the middles of municipalities, which lie kilometres from their towns. */
export function usesBuiltInTowns(dataset: DatasetInfo): boolean {
  return !hasSource(dataset, 'places') && !dataset.synthetic;
}

/** The array type of each layer. terrain.proto says what the values mean. */
export interface LayerValues {
  elevation: Float32Array;
  sea: Uint8Array;
  territory: Uint8Array;
  population: Float32Array;
  municipality: Uint16Array;
}
export type LayerName = keyof LayerValues;

/** The values of the territory layer. */
export const Territory = { Outside: 0, Inside: 1, InsideWithoutTerrain: 2 } as const;

export interface Place extends GridPoint {
  readonly name: string;
}

/** A place of the dataset's file. */
export interface Settlement extends Place {
  /** The cells of its polygon on the dataset's grid: row, first column and length, in turn. Empty for a point. */
  readonly runs: readonly number[];
}

/** What a map draws over the relief. Each is empty when the dataset has none. */
export interface Outlines {
  readonly border: readonly Ring[];
  readonly municipalities: readonly Ring[];
  /** The most important first. */
  readonly places: readonly Place[];
}
