import type { WorkerPool } from '@doseg/concurrency';
import type { Judged } from '@doseg/evaluation';
import { type Backdrop, readBackdrop } from '../map/backdrop';
import type { GroundSource } from '../map/ground';
import { type RasterName, encodeRaster } from './raster-encoders';
import type { ResultTasks } from './results.worker';

/** The parts of a result that need no contour, and so can be made while it is traced. */
export interface HeadStart {
  readonly rasters: Promise<Record<RasterName, Uint8Array>>;
  readonly backdrop: Promise<Backdrop>;
}

export function headStartOn(judged: Judged, datasets: GroundSource, pool: WorkerPool): HeadStart {
  const run = pool.tasksOf<ResultTasks>('results');
  // One after another, which leaves a thread for the contour.
  const field = encodeRaster('field.tif', judged, run);
  const rasters = (async () => ({
    'field.tif': await field,
    'status.tif': await encodeRaster('status.tif', judged, run),
    'limiter.tif': await encodeRaster('limiter.tif', judged, run),
  }))();
  // By then this thread has passed on the request for the contour.
  const backdrop = field.then(() => readBackdrop(judged, datasets));
  // If the evaluation fails, nobody will ask for these.
  void Promise.allSettled([rasters, backdrop]);
  return { rasters, backdrop };
}
