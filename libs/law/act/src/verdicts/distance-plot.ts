import type { GridPoint } from '@doseg/grid';
import { sightOf } from './line-of-sight';
import { errorDb } from './measured-points';
import type { Comparison } from './measurements';

export interface PlotPanel {
  readonly name: 'field' | 'error';
  readonly low: number;
  readonly high: number;
  /** The minimum field, or an error of 0. */
  readonly level: number;
  /** One value a cell, or NaN. The last is drawn on top. */
  readonly series: readonly {
    readonly name: 'predicted' | 'measured' | 'error' | 'inSight';
    readonly values: Float64Array;
  }[];
}

export interface DistancePlot {
  readonly distancesKm: Float64Array;
  readonly fromKm: number;
  readonly toKm: number;
  readonly panels: readonly PlotPanel[];
}

const AXIS_STEP_DB = 5;

/** The fields, at the receiver's height, and the errors by distance: what the files and the console both draw. */
export function distancePlot({ summary, cells }: Comparison, site: GridPoint): DistancePlot {
  const { eastingsM, northingsM, heightGainsDb } = cells;
  const distancesKm = eastingsM.map(
    (eastingM, i) => Math.hypot(eastingM - site.eastingM, northingsM[i] - site.northingM) / 1000,
  );
  const atReceiver = (fieldsDbuvm: Float64Array): Float64Array => fieldsDbuvm.map((each, i) => each - heightGainsDb[i]);
  const errorsDb = (inSight: boolean): Float64Array =>
    eastingsM.map((_, i) =>
      sightOf(cells.linesOfSight[i], cells.clearanceLossesDb[i]).lossInLineOfSight === inSight
        ? errorDb(cells, i)
        : NaN,
    );
  const panel = (name: PlotPanel['name'], level: number, series: PlotPanel['series']): PlotPanel => {
    const ends = series.flatMap(({ values }) => rangeOf(values, level));
    const low = AXIS_STEP_DB * Math.floor((Math.min(...ends) - 1) / AXIS_STEP_DB);
    return { name, level, series, low, high: AXIS_STEP_DB * Math.ceil((Math.max(...ends) + 1) / AXIS_STEP_DB) };
  };
  const [nearestKm, farthestKm] = rangeOf(distancesKm, distancesKm[0]);
  return {
    distancesKm,
    fromKm: Math.floor(nearestKm),
    toKm: Math.floor(farthestKm) + 1,
    panels: [
      panel('field', summary.minimumDbuvm, [
        { name: 'predicted', values: atReceiver(cells.predictedDbuvm) },
        { name: 'measured', values: atReceiver(cells.measuredDbuvm) },
      ]),
      panel('error', 0, [
        { name: 'error', values: errorsDb(false) },
        { name: 'inSight', values: errorsDb(true) },
      ]),
    ],
  };
}

function rangeOf(values: Float64Array, including: number): [number, number] {
  let [least, most] = [including, including];
  for (const value of values) {
    if (value < least) least = value;
    if (value > most) most = value;
  }
  return [least, most];
}
