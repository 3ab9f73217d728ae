import type { Figure } from './measure';
import { terrainBenchmark } from './terrain';

/** `npm run bench` runs them all, and `npm run bench -- NAME…` some. */
export const BENCHMARKS: Record<string, () => AsyncIterable<Figure>> = {
  terrain: terrainBenchmark,
import { registers } from './registers';

/** `npm run bench` runs them all, and `npm run bench -- NAME…` some. */
export const BENCHMARKS: Record<string, () => AsyncIterable<Figure>> = {
  registers,
};
