import { setImmediate as otherWork } from 'node:timers/promises';
import { type Window, cellCount, copyCells, growWindow, intersectWindows } from '@doseg/grid';
import { extentOf, missingValues } from '../layer';
import { type MappedPoints, boundsOfPoints, mapWindow, windowTouching } from './mapping';
import { type Placement, readCells } from './placement';

/** A window is done in parts no larger than this, to bound the memory and to let a service answer in between. */
const MAX_CELLS = 1 << 18;
const MAX_PIXELS = 1 << 22;
export const EXACT_EVERY_CELLS = 16;
/** A centre that lies on the edge between two pixels belongs to the second, whatever rounding does. */
const NUDGE = 1e-7;

/**
 * The layer's value in each cell. `nearest` takes the pixel under the cell's centre. `mean` weighs the pixels by their
 * area within a box about the centre, as large as the cell but no smaller than a pixel. That averages a finer layer, and
 * is bilinear interpolation for a coarser one.
 */
export async function sample(placement: Placement, window: Window, method: 'nearest' | 'mean'): Promise<Float32Array> {
  const { layer, firstCell, toPixel, pixelsPerCell } = placement;
  if (firstCell) return readCells(layer, firstCell, window);
  const [halfX, halfY] = pixelsPerCell.map((pixels) => (method === 'mean' ? Math.max(1, pixels) / 2 : 0));
  const reach = growWindow(extentOf(layer), Math.ceil(Math.max(halfX, halfY)));
  const values = missingValues(window);

  const fill = async (part: Window): Promise<void> => {
    if (cellCount(part) > MAX_CELLS) return fillHalves(part, part.rows > 256);
    const centres = mapWindow((x, y) => toPixel(x + 0.5, y + 0.5), part, EXACT_EVERY_CELLS);
    const held = intersectWindows(reach, windowTouching(boundsOfPoints(centres), halfX + 2 * NUDGE, halfY + 2 * NUDGE));
    if (!(cellCount(held) > 0)) return;
    if (cellCount(held) > MAX_PIXELS && cellCount(part) > 1) {
      // Wide, flat parts suit files stored in strips, unless the layer is turned so that such a part spans many rows.
      return fillHalves(part, part.columns === 1 || (part.rows > 1 && held.rows < 2 * part.rows * pixelsPerCell[1]));
    }
    const pixels = { values: await layer.read(held), held, own: extentOf(layer) };
    copyCells(
      method === 'mean' ? means(pixels, centres, halfX, halfY) : nearest(pixels, centres),
      part,
      values,
      window,
    );
    await otherWork();
  };
  const fillHalves = async (part: Window, byRows: boolean): Promise<void> => {
    const [start, size] = byRows ? (['row', 'rows'] as const) : (['column', 'columns'] as const);
    const half = part[size] >> 1;
    await fill({ ...part, [size]: half });
    await fill({ ...part, [start]: part[start] + half, [size]: part[size] - half });
  };
  if (cellCount(window) > 0) await fill(window);
  return values;
}

interface Pixels {
  readonly values: Float32Array;
  /** Where the values lie in the layer. It may reach past `own`, the layer's extent, into its neighbours. */
  readonly held: Window;
  readonly own: Window;
}

/** The index of the pixel under a point, or −1 if the point is not in the layer. */
function pixelAt({ held, own }: Pixels, x: number, y: number): number {
  const column = Math.floor(x + NUDGE);
  const row = Math.floor(y + NUDGE);
  if (!(column >= 0 && row >= 0 && column < own.columns && row < own.rows)) return -1;
  return (row - held.row) * held.columns + column - held.column;
}

function nearest(pixels: Pixels, { xs, ys }: MappedPoints): Float32Array {
  const values = new Float32Array(xs.length);
  for (let i = 0; i < values.length; i++) {
    const at = pixelAt(pixels, xs[i], ys[i]);
    values[i] = at < 0 ? NaN : pixels.values[at];
  }
  return values;
}

/** Voids have no weight. A cell whose centre is in a void stays void, unless most of many pixels around have values. */
function means(pixels: Pixels, { xs, ys }: MappedPoints, halfX: number, halfY: number): Float32Array {
  const { values, held } = pixels;
  const neededOverVoid = Math.min(halfX, halfY) >= 1 ? 2 * halfX * halfY * (1 + 1e-6) : Infinity;
  const result = new Float32Array(xs.length).fill(NaN);
  for (let i = 0; i < result.length; i++) {
    const centre = pixelAt(pixels, xs[i], ys[i]);
    if (centre < 0) continue;
    const left = xs[i] - halfX;
    const right = xs[i] + halfX;
    const top = ys[i] - halfY;
    const bottom = ys[i] + halfY;
    let sum = 0;
    let area = 0;
    for (let row = Math.floor(top + NUDGE); row < bottom - NUDGE; row++) {
      const height = (row + 1 < bottom ? row + 1 : bottom) - (row > top ? row : top);
      const start = (row - held.row) * held.columns - held.column;
      for (let column = Math.floor(left + NUDGE); column < right - NUDGE; column++) {
        const value = values[start + column];
        if (Number.isNaN(value)) continue;
        const weight = height * ((column + 1 < right ? column + 1 : right) - (column > left ? column : left));
        sum += weight * value;
        area += weight;
      }
    }
    if (!Number.isNaN(values[centre]) || area > neededOverVoid) result[i] = sum / area;
  }
  return result;
}
