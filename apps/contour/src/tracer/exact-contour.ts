import { CELL_M, type Grid, type MultiPolygon, type Ring, type Runs } from '@doseg/grid';
import { type Boundary, traceBoundary } from './boundary';

/** The cells as a valid OGC MultiPolygon along their sides: one polygon per component, with a vertex only where it turns. */
export function exactContour(cells: Runs, grid: Grid): MultiPolygon {
  const boundary = traceBoundary(cells, 'keep-simple');
  const rings = boundary.components.reduce((count, cycles) => count + cycles.length, 0);
  const points = { coordinates: new Float64Array(4 * horizontalEdges(boundary) + 2 * rings), used: 0 };
  return boundary.components.map((cycles) => cycles.map((first) => ringFrom(first, boundary, grid, points)));
}

function horizontalEdges({ ends, next }: Boundary): number {
  let count = 0;
  for (let end = 0; end < next.length; end++) if (ends[end] !== ends[next[end]]) count++;
  return count;
}

/** The ring lies in the part of `points` that is not used yet. */
function ringFrom(
  first: number,
  { ends, next, rowOf }: Boundary,
  { westM, northM }: Grid,
  points: { readonly coordinates: Float64Array; used: number },
): Ring {
  const { coordinates, used: start } = points;
  let at = start;
  let end = first;
  do {
    const following = next[end];
    if (ends[end] !== ends[following]) {
      // A west side ends at the line below its row, and an east side at the line above.
      const line = rowOf[end >> 1] + 1 - (end & 1);
      coordinates[at] = westM + ends[end] * CELL_M;
      coordinates[at + 2] = westM + ends[following] * CELL_M;
      coordinates[at + 1] = coordinates[at + 3] = northM - line * CELL_M;
      at += 4;
    }
    end = following;
  } while (end !== first);
  coordinates[at] = coordinates[start];
  coordinates[at + 1] = coordinates[start + 1];
  points.used = at + 2;
  return coordinates.subarray(start, points.used);
}
