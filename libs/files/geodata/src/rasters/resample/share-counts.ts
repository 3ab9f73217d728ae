import { setImmediate as otherWork } from 'node:timers/promises';
import { invalidInput } from '@doseg/fault';
import { type Window, cellCount, intersectWindows } from '@doseg/grid';
import { type Layer, extentOf } from '../layer';
import { boundsOfWindow, mapBounds, mapWindow, windowTouching } from './mapping';
import { type Placement, readCells } from './placement';
import { EXACT_EVERY_CELLS, sample } from './sample';

const MAX_PIXELS = 1 << 20;
/** A share of a pixel below this is rounding, as where its edge runs along a cell's. */
const SLIVER = 1e-9;

/** Each pixel's count, shared among the cells by the area that it has in each. So the total is kept. */
export async function shareCounts(placement: Placement, window: Window): Promise<Float32Array> {
  const { layer, firstCell, toPixel, toCell, pixelsPerCell } = placement;
  if (firstCell) return checked(layer, await readCells(layer, firstCell, window));
  const sums = new Float64Array(cellCount(window));
  const touched = intersectWindows(extentOf(layer), windowTouching(mapBounds(toPixel, boundsOfWindow(window)), 1));
  const step = Math.max(1, Math.floor(EXACT_EVERY_CELLS * Math.min(...pixelsPerCell)));
  const bandRows = Math.ceil(MAX_PIXELS / touched.columns);
  const quad = new Float64Array(8);
  for (let top = 0; top < touched.rows && touched.columns > 0; top += bandRows) {
    const band = { ...touched, row: touched.row + top, rows: Math.min(bandRows, touched.rows - top) };
    const counts = checked(layer, await layer.read(band));
    const { xs, ys } = mapWindow(toCell, { ...band, columns: band.columns + 1, rows: band.rows + 1 }, step);
    const around = [0, 1, band.columns + 2, band.columns + 1];
    for (let i = 0; i < counts.length; i++) {
      if (!(counts[i] > 0)) continue;
      const corner = i + Math.floor(i / band.columns);
      for (let k = 0; k < 4; k++) {
        quad[2 * k] = xs[corner + around[k]];
        quad[2 * k + 1] = ys[corner + around[k]];
      }
      spread(counts[i], quad, sums, window);
    }
    await otherWork();
  }
  // A cell that got nothing holds nobody if the layer has a value there, and is otherwise unknown.
  return (await sample(placement, window, 'nearest')).map((under, i) =>
    sums[i] > 0 || !Number.isNaN(under) ? sums[i] : NaN,
  );
}

function checked({ name }: Layer, counts: Float32Array): Float32Array {
  const wrong = counts.find((count) => count < 0 || count === Infinity);
  if (wrong === undefined) return counts;
  throw invalidInput(`${name}: ${wrong} is not a count of people. If it marks a void, set it as the no-data value.`);
}

/** `quad` holds x and y of the pixel's four corners in turn, in cells. */
function spread(count: number, quad: Float64Array, sums: Float64Array, window: Window): void {
  const [x0, y0, x1, y1, x2, y2, x3, y3] = [quad[0], quad[1], quad[2], quad[3], quad[4], quad[5], quad[6], quad[7]];
  const area = ((x2 - x0) * (y3 - y1) - (x3 - x1) * (y2 - y0)) / 2;
  const left = Math.max(window.column, Math.floor(Math.min(x0, x1, x2, x3)));
  const right = Math.min(window.column + window.columns, Math.max(x0, x1, x2, x3));
  const top = Math.max(window.row, Math.floor(Math.min(y0, y1, y2, y3)));
  const bottom = Math.min(window.row + window.rows, Math.max(y0, y1, y2, y3));
  for (let row = top; row < bottom; row++) {
    for (let column = left; column < right; column++) {
      let inside = 0;
      for (let k = 0; k < 8; k += 2) {
        inside -= areaUnder(quad[k] - column, quad[k + 1] - row, quad[(k + 2) & 7] - column, quad[(k + 3) & 7] - row);
      }
      const share = inside / area;
      if (share > SLIVER) sums[(row - window.row) * window.columns + column - window.column] += count * share;
    }
  }
}

/** ∫ clamp(y, 0, 1) dx along an edge, for x from 0 to 1. Around a polygon, that sums to its area in the unit square. */
function areaUnder(xa: number, ya: number, xb: number, yb: number): number {
  const from = clamp(xa);
  const to = clamp(xb);
  if (from === to) return 0;
  const slope = (yb - ya) / (xb - xa);
  const yFrom = ya + (from - xa) * slope;
  const yTo = ya + (to - xa) * slope;
  if (Math.abs(yTo - yFrom) < 1e-9) return (to - from) * clamp(yFrom);
  const within = ((clamp(yTo) - clamp(yFrom)) * (clamp(yTo) + clamp(yFrom))) / 2;
  const beyond = Math.max(yTo, 1) - Math.max(yFrom, 1);
  return ((to - from) * (within + beyond)) / (yTo - yFrom);
}

function clamp(value: number): number {
  return value < 0 ? 0 : value > 1 ? 1 : value;
}
