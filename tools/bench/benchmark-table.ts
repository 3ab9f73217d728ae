import { accuracy } from './accuracy';
import { census } from './census';
import { commands } from './commands';
import { consoleBenchmark } from './console';
import { fm } from './fm';
import { growth } from './growth';
import { loadBenchmark } from './load';
import type { Figure } from './measure';
import { mediumWave } from './medium-wave';
import { movingIn } from './moving-in';
import { inCluster, inOneProcess } from './register/running-register';
import { stationFiles } from './station-files';
import { terrainBenchmark } from './terrain';

/** `npm run bench` runs them all, and `npm run bench -- NAME…` some. */
export const BENCHMARKS: Record<string, () => AsyncIterable<Figure> | Iterable<Figure>> = {
  commands,
  fm,
  'medium-wave': mediumWave,
  register: inOneProcess,
  cluster: inCluster,
  'moving-in': movingIn,
  accuracy,
  growth,
  terrain: terrainBenchmark,
  'station-files': stationFiles,
  census,
  console: consoleBenchmark,
  load: loadBenchmark,
};
