import { join } from 'node:path';
import { type Figure, costFigures, measureCommand, shared } from './measure';

const OFFICIAL = shared('slovenia/terrain/DMV1000.zip');
const IMPORTS: Record<string, string[]> = {
  "terrain build, GURS's 3,258 zipped sheets (to be under 20 s)": [OFFICIAL],
  'the same with six SRTM tiles around it': [OFFICIAL, shared('samples/srtm')],
};

export function* terrainBenchmark(): Generator<Figure> {
  for (const [name, sources] of Object.entries(IMPORTS)) {
    const cost = measureCommand((folder) => ['terrain', 'build', ...sources, '--out', join(folder, 'terrain.tif')]);
    yield* costFigures(name, cost);
  }
}
