import { type Window, cellCount, copyCells, intersectWindows } from '@doseg/grid';
import { type Layer, extentOf, invertTransform } from '../layer';

/**
 * A layer that reads on past its edges into the tiles that adjoin it on the same pixel lattice, so that a cell on a seam
 * gets the value that it would get from one large file. SRTM and DTED tiles share their edge pixels; a layer that
 * overlaps by more is another model, not a neighbour.
 */
export function withNeighbours(layer: Layer, candidates: readonly Layer[]): Layer {
  const own = extentOf(layer);
  let neighbours: { other: Layer; extent: Window }[] | undefined;
  return {
    ...layer,
    async read(window) {
      const values = await layer.read(window);
      if (cellCount(intersectWindows(window, own)) === cellCount(window)) return values;
      neighbours ??= candidates.flatMap((other) => {
        const extent = other === layer ? undefined : extentAmongPixels(other, layer);
        const overlap = extent && intersectWindows(extent, own);
        return overlap && Math.min(overlap.columns, overlap.rows) <= 1 ? [{ other, extent }] : [];
      });
      const joined = values.slice();
      for (const { other, extent } of neighbours) {
        const part = intersectWindows(window, extent);
        if (cellCount(part) === 0) continue;
        const theirs = await other.read({ ...part, column: part.column - extent.column, row: part.row - extent.row });
        copyCells(theirs, part, joined, window);
      }
      return restore(values, intersectWindows(window, own), joined, window);
    },
  };
}

/** Puts the layer's own pixels, voids included, back over its neighbours'. */
function restore(own: Float32Array, part: Window, joined: Float32Array, window: Window): Float32Array {
  for (let row = part.row; row < part.row + part.rows && part.columns > 0; row++) {
    const start = (row - window.row) * window.columns + part.column - window.column;
    joined.set(own.subarray(start, start + part.columns), start);
  }
  return joined;
}

/** Where `other` lies among the pixels of `layer`, if they share a lattice. */
function extentAmongPixels(other: Layer, layer: Layer): Window | undefined {
  const tolerance = 1e-6 * Math.hypot(layer.transform[1], layer.transform[2]);
  const alike = [1, 2, 4, 5].every((i) => Math.abs(other.transform[i] - layer.transform[i]) <= tolerance);
  if (other.epsg !== layer.epsg || !alike) return undefined;
  const [x, y] = invertTransform(layer.transform, other.transform[0], other.transform[3]);
  const [column, row] = [Math.round(x), Math.round(y)];
  return Math.hypot(x - column, y - row) < 1e-3 ? { column, row, columns: other.columns, rows: other.rows } : undefined;
}
