import type { DatasetInfo } from '@doseg/api';
import type { WorkerPool } from '@doseg/concurrency';
import { type GridPoint, toGridPoint } from '@doseg/grid';
import type { Language } from '@doseg/language';
import { backdropAround } from '../map/backdrop';
import { footnotesOf, signsOf } from '../map/caption';
import type { GroundSource } from '../map/ground';
import { type MapSheet, baseOf } from '../map/sheet';
import { toPixel } from '../map/view';
import { measurementCaption } from './measurement-caption';
import type { MeasurementResult } from './measurement-result';
import type { MeasurementTasks } from './measurements.worker';

export const MEASUREMENT_FILES = ['map.png', 'plot.png', 'points.csv'] as const;

const NO_CELLS = { westM: 0, northM: 0, columns: 0, rows: 0 };

export interface MeasurementFileOptions {
  readonly dataset: DatasetInfo;
  readonly datasets: GroundSource;
  readonly pool: WorkerPool;
  readonly language: Language;
  readonly signal?: AbortSignal;
}

export async function measurementFile(
  result: MeasurementResult,
  name: (typeof MEASUREMENT_FILES)[number],
  { dataset, datasets, pool, language, signal }: MeasurementFileOptions,
): Promise<Uint8Array> {
  const run = pool.tasksOf<MeasurementTasks>('measurements');
  if (name === 'points.csv') return run('points', result, signal);
  const caption = measurementCaption(result, dataset, language);
  if (name === 'plot.png') return run('plot', { result, caption, language }, signal);

  const site = toGridPoint(result.station);
  const backdrop = await backdropAround(
    { grid: NO_CELLS, verdicts: new Uint8Array() },
    [site, ...cornersOf(result)],
    dataset,
    datasets,
  );
  const { shown, ...base } = baseOf(backdrop, dataset, []);
  const sheet: MapSheet = {
    ...base,
    ...{ covered: 'covered', regions: [], interferers: [] },
    verdicts: { grid: NO_CELLS, values: new Uint8Array() },
    sites: [{ ...toPixel(base.view, site), name: result.station.name }],
    caption: {
      ...caption,
      verdicts: [],
      signs: signsOf(shown, language),
      footnotes: footnotesOf(dataset, shown, language, caption.origin),
    },
  };
  return run('map', { result, sheet, language }, signal);
}

function cornersOf({ cells: { eastingsM, northingsM } }: MeasurementResult): GridPoint[] {
  return [Math.min, Math.max].map((end) => ({
    eastingM: eastingsM.reduce((a, b) => end(a, b)),
    northingM: northingsM.reduce((a, b) => end(a, b)),
  }));
}
