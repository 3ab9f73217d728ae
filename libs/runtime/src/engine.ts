import { setFlagsFromString } from 'node:v8';

/**
 * Sets V8 up for a job that ends. Call it once the threads have started: with any flag changed, Node.js compiles its own
 * modules anew.
 */
export function tuneForOneJob(): void {
  // The heap is small and the rasters are large. V8 counts both against a limit just above the heap, and so would collect
  // everything every few megabytes of raster. A server would keep too much garbage this way.
  setFlagsFromString('--heap-growing-percent=400');
  // Node.js 20 has no middle tier, and optimises much that will hardly run again. Later releases lack this flag.
  if (process.versions.v8.startsWith('11.')) setFlagsFromString('--interrupt-budget=300000');
}
