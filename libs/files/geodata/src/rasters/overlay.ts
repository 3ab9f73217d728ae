import { type Window, cellCount, intersectWindows } from '@doseg/grid';
import { missingValues } from './layer';

/** Something that gives values within a window of a lattice. */
export interface Patch {
  readonly cover: Window;
  read(window: Window): Promise<Float32Array>;
}

/**
 * Each cell from the first patch that has a value for it. A patch is asked only for the rectangle that is still void.
 * `onFilled` hears how many cells each gave.
 */
export async function overlay<Part extends Patch>(
  patches: readonly Part[],
  window: Window,
  onFilled?: (patch: Part, cells: number) => void,
): Promise<Float32Array> {
  const values = missingValues(window);
  for (const patch of patches) {
    const part = voidsWithin(values, window, intersectWindows(window, patch.cover));
    if (!part) continue;
    const given = await patch.read(part);
    let filled = 0;
    for (let row = 0, from = 0; row < part.rows; row++) {
      const start = (part.row + row - window.row) * window.columns + part.column - window.column;
      for (let to = start; to < start + part.columns; to++, from++) {
        if (!Number.isNaN(values[to]) || Number.isNaN(given[from])) continue;
        values[to] = given[from];
        filled++;
      }
    }
    onFilled?.(patch, filled);
  }
  return values;
}

/** The smallest rectangle that holds the voids of `part`, if it has any. */
function voidsWithin(values: Float32Array, window: Window, part: Window): Window | undefined {
  if (cellCount(part) === 0) return undefined;
  let [left, right, top, bottom] = [Infinity, -Infinity, Infinity, -Infinity];
  for (let row = part.row; row < part.row + part.rows; row++) {
    const start = (row - window.row) * window.columns - window.column;
    let first = part.column;
    let last = part.column + part.columns - 1;
    while (first <= last && !Number.isNaN(values[start + first])) first++;
    if (first > last) continue;
    while (!Number.isNaN(values[start + last])) last--;
    [left, right, top, bottom] = [Math.min(left, first), Math.max(right, last), Math.min(top, row), row];
  }
  return left > right ? undefined : { column: left, row: top, columns: right - left + 1, rows: bottom - top + 1 };
}
