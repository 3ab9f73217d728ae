import { setFlagsFromString } from 'node:v8';

/**
 * Doseg's heap is small and its rasters are large. V8 counts both against a limit just above the heap, and so would
 * collect everything every few megabytes of raster. A wider limit saves a tenth of a national evaluation.
 */
export function widenHeapLimit(): void {
  setFlagsFromString('--heap-growing-percent=400');
}
