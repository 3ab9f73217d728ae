import { CELL_M, type Grid, type MultiPolygon, type Ring, type Runs } from '@doseg/grid';
import { traceBoundary } from './boundary';

/** The cells as a valid OGC MultiPolygon along their sides: one polygon per component, with a vertex only where it turns. */
export function exactContour(cells: Runs, { westM, northM }: Grid): MultiPolygon {
  const { ends } = cells;
  const { next, rowOf, components } = traceBoundary(cells, 'keep-simple');
  let length = 0;
  for (let end = 0; end < next.length; end++) if (ends[end] !== ends[next[end]]) length += 4;
  for (const cycles of components) length += 2 * cycles.length;

  const coordinates = new Float64Array(length);
  let at = 0;
  const ringFrom = (first: number): Ring => {
    const start = at;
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
    coordinates[at++] = coordinates[start];
    coordinates[at++] = coordinates[start + 1];
    return coordinates.subarray(start, at);
  };
  return components.map((cycles) => cycles.map(ringFrom));
}
