import type { Figure } from './measure';
import { registers } from './registers';
import { terrainBenchmark } from './terrain';

/** `npm run bench` runs them all, and `npm run bench -- NAME…` some. */
export const BENCHMARKS: Record<string, () => AsyncIterable<Figure>> = {
  terrain: terrainBenchmark,
  registers,
};
