import { accuracy } from './accuracy';
import { commands } from './commands';
import { consoleBenchmark } from './console';
import { fit } from './fit';
import { fm } from './fm';
import { growth } from './growth';
import { licenceChanges } from './licence-changes';
import { loadBenchmark } from './load';
import type { Figure } from './measure';
import { mediumWave } from './medium-wave';
import { movingIn } from './moving-in';
import { programmes } from './programmes';
import { places } from './places';
import { registers } from './registers';
import { terrainBenchmark } from './terrain';
import { whatIfBenchmark } from './what-if';

/** `npm run bench` runs them all, and `npm run bench -- NAME…` some. */
export const BENCHMARKS: Record<string, () => AsyncIterable<Figure> | Iterable<Figure>> = {
  commands,
  fm,
  'medium-wave': mediumWave,
  'licence-changes': licenceChanges,
  programmes,
  places,
  fit,
  'what-if': whatIfBenchmark,
  'moving-in': movingIn,
  accuracy,
  growth,
  terrain: terrainBenchmark,
  registers,
  console: consoleBenchmark,
  load: loadBenchmark,
};
