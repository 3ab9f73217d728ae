import { invalidInput } from '@doseg/fault';
import { type Grid, type Window, cellCount, intersectWindows, wholeWindow } from '@doseg/grid';
import type { Reading } from '../reading';
import { type BorderOptions, encloseLines } from '../vectors/enclose-lines';
import type { Feature, StoredLayer, StoredShape } from '../vectors/feature';
import { placeOnGrid } from '../vectors/placement';
import { readLayer } from '../vectors/read-features';

export interface PolygonOptions extends Reading {
  /** With this, a file that has lines and no polygons is read as the areas that the lines enclose. */
  readonly borders?: Pick<BorderOptions, 'areaKey'>;
}

/** The features of a file that must be of polygons. Those with no geometry are passed over. */
export async function readPolygons(path: string, what: string, options: PolygonOptions = {}): Promise<Feature[]> {
  return polygonsOf(await readLayer(path, options), path, what, options);
}

export async function polygonsOf(
  stored: StoredLayer,
  path: string,
  what: string,
  { borders, onNote }: PolygonOptions,
): Promise<Feature[]> {
  const has = (kind: keyof StoredShape): boolean => stored.features.some(({ shape }) => shape[kind].length > 0);
  const layer =
    borders && has('lines') && !has('areas') ? await encloseLines(stored, path, { onNote, ...borders }) : stored;
  const polygons = (await placeOnGrid(layer, path)).filter(({ areas }) => areas.length > 0);
  if (polygons.length > 0) return polygons;
  const found = has('lines') && !borders ? 'only lines' : has('points') ? 'only points' : 'none';
  throw invalidInput(`${path}: ${what} must be polygons, and it has ${found}.`);
}

/** Refuses a file of which nothing lies on the terrain: its layer would be empty, and every result with it. */
export function checkOnTerrain(path: string, windows: readonly Window[], grid: Grid): void {
  const terrain = wholeWindow(grid);
  if (windows.some((window) => cellCount(intersectWindows(window, terrain)) > 0)) return;
  throw invalidInput(
    `${path}: nothing in it lies on the terrain. Check its coordinate system, and that longitude and latitude are not swapped.`,
  );
}
