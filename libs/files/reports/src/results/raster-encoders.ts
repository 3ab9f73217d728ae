import type { TaskRunner } from '@doseg/concurrency';
import type { Judged } from '@doseg/evaluation';
import type { GeoTiffOptions } from '@doseg/geodata';
import type { CellValues } from '@doseg/grid';
import { MAP_COLOURS } from '@doseg/map-style';
import type { ResultTasks } from './results.worker';

export type RasterName = 'field.tif' | 'limiter.tif' | 'status.tif';

const VERDICT_COLOURS = [MAP_COLOURS.notJudged, MAP_COLOURS.weak, MAP_COLOURS.interfered, MAP_COLOURS.covered];

export function encodeRaster(
  name: RasterName,
  { judgement, dataset }: Judged,
  run: TaskRunner<ResultTasks>,
  adopted = false,
): Promise<Uint8Array> {
  const contents: Record<RasterName, GeoTiffOptions & { values: CellValues }> = {
    'field.tif': { values: judgement.wantedDbuvm, description: 'Wanted field, dB(uV/m)' },
    'limiter.tif': {
      values: judgement.limiters,
      description: "The limiting interferer's place in summary.json, from 1",
      noData: 0,
    },
    'status.tif': {
      values: judgement.verdicts,
      description: adopted
        ? '3 in the adopted area, which Doseg did not compute; 0 elsewhere'
        : '0 not judged, 1 weak, 2 interfered, 3 covered',
      palette: VERDICT_COLOURS,
    },
  };
  const { values, ...options } = contents[name];
  return run('geoTiff', { raster: { grid: judgement.grid, values }, synthetic: dataset.synthetic, ...options });
}
