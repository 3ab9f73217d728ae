import { type Packed, placeRuns, polygonsToParts } from '@doseg/api';
import { serveTasks } from '@doseg/concurrency';
import { type MultiPolygon, type Raster, cellCount } from '@doseg/grid';
import type { RasterRuns } from './incoming-raster';
import { countCoverage, traceCoverage, traceDifference } from './tracer/trace';

function rasterOf({ grid, parts }: RasterRuns): Raster<Uint8Array> {
  const values = new Uint8Array(cellCount(grid));
  parts.reduce((start, runs) => placeRuns(runs, start, values), 0);
  return { grid, values };
}

/** Thousands of rings would be copied to the main thread one by one. */
function packed<Shape extends { readonly polygons: MultiPolygon }>({ polygons, ...rest }: Shape): Packed<Shape> {
  return { ...rest, parts: polygonsToParts(polygons) };
}

const tasks = {
  /** Without a smallest patch, it only counts the cells. */
  trace({ verdicts, smallestPatchKm2 }: { verdicts: RasterRuns; smallestPatchKm2?: number }) {
    const raster = rasterOf(verdicts);
    const traced = smallestPatchKm2 === undefined ? countCoverage(raster) : traceCoverage(raster, smallestPatchKm2);
    return { ...packed(traced), generalised: packed(traced.generalised) };
  },

  compare({ before, after }: { before: RasterRuns; after: RasterRuns }) {
    const { lost, gained } = traceDifference(rasterOf(before), rasterOf(after));
    return { lost: packed(lost), gained: packed(gained) };
  },
};

export type ContourTasks = typeof tasks;
export default serveTasks(tasks);
