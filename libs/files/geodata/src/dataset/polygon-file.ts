import { invalidInput } from '@doseg/fault';
import { type Grid, type Window, cellCount, intersectWindows, wholeWindow } from '@doseg/grid';
import type { Feature } from '../vectors/feature';
import { readFeatures } from '../vectors/read-features';

/** The features of a file that must be of polygons. Those with no geometry are passed over. */
export async function readPolygons(path: string, what: string, onNote?: (note: string) => void): Promise<Feature[]> {
  const features = await readFeatures(path, onNote);
  const polygons = features.filter(({ areas }) => areas.length > 0);
  if (polygons.length > 0) return polygons;
  const hasLines = features.some((feature) => feature.hasLines);
  const found = hasLines ? 'only lines' : features.some(({ points }) => points.length > 0) ? 'only points' : 'none';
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
