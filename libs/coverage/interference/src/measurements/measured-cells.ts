import { CELL_COLUMNS, type MeasuredCells, type Samples, columnsOf } from '@doseg/act';
import { type Grid, cellCentre } from '@doseg/grid';
import type { Predictions } from './predictions';
import type { SampledCells } from './sampled-cells';

/** Each cell that has a prediction, with the median of its samples, in the order of their first samples. */
export function measuredCells(
  grid: Grid,
  samples: Samples,
  { cells, members, starts }: SampledCells,
  predictions: Predictions,
): MeasuredCells {
  const cellOfFirstSample = new Int32Array(samples.latitudes.length).fill(-1);
  predictions.fieldsDbuvm.forEach((fieldDbuvm, cell) => {
    if (!Number.isNaN(fieldDbuvm)) cellOfFirstSample[members[starts[cell]]] = cell;
  });
  const order = cellOfFirstSample.filter((cell) => cell >= 0);
  const measured = columnsOf(CELL_COLUMNS, () => new Float64Array(order.length));
  order.forEach((cell, i) => {
    const own = members.subarray(starts[cell], starts[cell + 1]);
    const { eastingM, northingM } = cellCentre(grid, { column: cells[2 * cell], row: cells[2 * cell + 1] });
    const { heightM, medianDbuvm } = medianOf(own, samples, predictions);
    const gainDb = predictions.heightGainDb(heightM);
    measured.eastingsM[i] = eastingM;
    measured.northingsM[i] = northingM;
    measured.firstSamples[i] = own[0];
    measured.sampleCounts[i] = own.length;
    measured.heightsM[i] = heightM;
    measured.measuredDbuvm[i] = medianDbuvm;
    measured.predictedDbuvm[i] = predictions.fieldsDbuvm[cell] + gainDb;
    measured.heightGainsDb[i] = gainDb;
    measured.clearanceLossesDb[i] = predictions.clearanceLossesDb[cell];
    measured.linesOfSight[i] = predictions.linesOfSight[cell];
  });
  return measured;
}

/**
 * A median across heights would belong to no height. So samples at several are first brought to the receiver's, which
 * makes the cell's error the median of their own errors.
 */
function medianOf(
  own: Uint32Array,
  { fieldsDbuvm, heightsM }: Samples,
  { receiverHeightM, heightGainDb }: Predictions,
): { heightM: number; medianDbuvm: number } {
  const heightOf = (sample: number): number =>
    Number.isNaN(heightsM[sample] + receiverHeightM) ? receiverHeightM : heightsM[sample];
  const firstM = heightOf(own[0]);
  if (own.length === 1) return { heightM: firstM, medianDbuvm: fieldsDbuvm[own[0]] };

  const isOneHeight = own.every((sample) => heightOf(sample) === firstM);
  const sorted = new Float64Array(own)
    .map((sample) => fieldsDbuvm[sample] - (isOneHeight ? 0 : heightGainDb(heightOf(sample))))
    .sort();
  const medianDbuvm = (sorted[(own.length - 1) >> 1] + sorted[own.length >> 1]) / 2;
  return { heightM: isOneHeight ? firstM : receiverHeightM, medianDbuvm };
}
