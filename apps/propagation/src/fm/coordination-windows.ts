// The parts of a dataset that a coordination reads, so that only they are fetched.
import { type GridPlace, isInCoordinationRange, transmitterSideWindow } from '@doseg/fm';
import { type Window, uniteWindows, windowAround } from '@doseg/grid';
import type { Paths } from './fm-coordination.worker';

/** The heights that a site's effective heights read, in every direction. */
export function windowOfSite(site: GridPlace): Window {
  return transmitterSideWindow(cellsAround(site), site);
}

/** The ground on each transmitter's side and at each receiver, and the sea in a rectangle around them all. */
export function windowsOfPaths(
  sites: GridPlace[],
  receivers: Paths['receivers'],
): { elevation: Window[]; sea: Window[] } {
  const [from, to] = [new Set<GridPlace>(), new Set<GridPlace>()];
  for (const { place, stationIndices } of receivers) {
    for (const i of stationIndices.filter((index) => isInCoordinationRange(sites[index], place))) {
      from.add(sites[i]);
      to.add(place);
    }
  }
  if (to.size === 0) return { elevation: [], sea: [] };
  const ends = [...to].map(cellsAround);
  const area = ends.reduce(uniteWindows);
  return {
    elevation: [...ends, ...[...from].map((site) => transmitterSideWindow(area, site))],
    sea: [[...from].map(cellsAround).reduce(uniteWindows, area)],
  };
}

function cellsAround({ x, y }: GridPlace): Window {
  return windowAround({ column: Math.round(x), row: Math.round(y) }, 1);
}
