import type { Window } from '@doseg/grid';
import type { PathPlane } from '../point/path-plane';
import { pathTo } from '../point/path-sections';
import { Workspace } from './workspace';

/** Some cells of a window, each as row × columns + column within it. */
export interface CellSet {
  readonly window: Window;
  readonly offsets: Uint32Array;
}

/** The paths from a transmitter to a set of cells: a `Path` for each, in flat arrays. */
export interface Fan {
  readonly lengths: Float64Array;
  readonly easts: Float64Array;
  readonly norths: Float64Array;
  readonly shortest: number;
  readonly longest: number;
}

const [LENGTHS, EASTS, NORTHS, TURNS] = [0, 1, 2, 3].map(() => new Workspace(Float64Array));

/** It is valid until the next one is made. */
export function fanTo(plane: PathPlane, { window, offsets }: CellSet): Fan {
  const lengths = LENGTHS.take(offsets.length);
  const easts = EASTS.take(offsets.length);
  const norths = NORTHS.take(offsets.length);
  let shortest = Infinity;
  let longest = 0;
  for (let i = 0; i < offsets.length; i++) {
    const down = Math.floor(offsets[i] / window.columns);
    const column = window.column + offsets[i] - down * window.columns + 0.5;
    const row = window.row + down + 0.5;
    const { length, east, north } = pathTo(plane.xOf(column, row), plane.yOf(column, row));
    lengths[i] = length;
    easts[i] = east;
    norths[i] = north;
    if (length < shortest) shortest = length;
    if (length > longest) longest = length;
  }
  return { lengths, easts, norths, shortest, longest };
}

/** For each path, a number that rises with its angle clockwise from the first path: by 1 in a right angle, from −2 to 2. */
export function turnsOf({ easts, norths }: Fan): Float64Array {
  const turns = TURNS.take(easts.length);
  for (let i = 0; i < turns.length; i++) {
    const ahead = easts[i] * easts[0] + norths[i] * norths[0];
    const aside = easts[i] * norths[0] - norths[i] * easts[0];
    const share = aside / (Math.abs(ahead) + Math.abs(aside));
    turns[i] = ahead >= 0 ? share : (aside >= 0 ? 2 : -2) - share;
  }
  return turns;
}
