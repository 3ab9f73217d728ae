import type { Window } from '@doseg/grid';
import type { PathPlane } from '../point/path-plane';
import { pathTo } from '../point/path-sections';
import { greatestOf, leastOf } from './extremes';
import { ScratchArray } from './scratch-array';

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

const [LENGTHS, EASTS, NORTHS, PSEUDO_ANGLES] = [0, 1, 2, 3].map(() => new ScratchArray(Float64Array));

/** The result is valid until the next call. */
export function fanTo(plane: PathPlane, cells: CellSet): Fan {
  const [lengths, easts, norths] = [LENGTHS, EASTS, NORTHS].map((scratch) => scratch.take(cells.offsets.length));
  fillPaths(plane, cells, lengths, easts, norths);
  return { lengths, easts, norths, shortest: leastOf(lengths), longest: greatestOf(lengths) };
}

function fillPaths(
  plane: PathPlane,
  { window, offsets }: CellSet,
  lengths: Float64Array,
  easts: Float64Array,
  norths: Float64Array,
): void {
  const { column: left, row: top, columns } = window;
  for (let i = 0; i < offsets.length; i++) {
    const rowInWindow = (offsets[i] / columns) | 0;
    const column = left + offsets[i] - rowInWindow * columns + 0.5;
    const row = top + rowInWindow + 0.5;
    const { length, east, north } = pathTo(plane.xOf(column, row), plane.yOf(column, row));
    lengths[i] = length;
    easts[i] = east;
    norths[i] = north;
  }
}

/** Each path's pseudo-angle clockwise from the first path: from −2 to 2, with 1 for a right angle. It sorts as the angle does. */
export function pseudoAnglesOf({ easts, norths }: Fan): Float64Array {
  const pseudoAngles = PSEUDO_ANGLES.take(easts.length);
  for (let i = 0; i < pseudoAngles.length; i++) {
    const cosine = easts[i] * easts[0] + norths[i] * norths[0];
    const sine = easts[i] * norths[0] - norths[i] * easts[0];
    const ratio = sine / (Math.abs(cosine) + Math.abs(sine));
    pseudoAngles[i] = cosine >= 0 ? ratio : (sine >= 0 ? 2 : -2) - ratio;
  }
  return pseudoAngles;
}
