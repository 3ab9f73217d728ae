import {
  type Comparison,
  type ErrorStatistics,
  type LeftOutReason,
  type LeftOutSamples,
  type MeasuredCells,
  type MeasurementSummary,
  type Samples,
  errorDb,
  reachMinimum,
  sightOf,
  sightWarningOfCells,
} from '@doseg/act';
import type { MediumWaveClient, PropagationClient } from '@doseg/api';
import { type Fault, invalidInput } from '@doseg/fault';
import type { Case } from '../case';
import { siteCell } from '../placement';
import { inputWarnings } from '../warnings';
import { measuredCells } from './measured-cells';
import { fmPredictions, mfPredictions } from './predictions';
import { type SampledCells, sampledCells } from './sampled-cells';

export interface FieldServices {
  readonly fmFields: PropagationClient;
  readonly mfFields: MediumWaveClient;
}

const MOST_NAMED = 1000;

/** Each cell's median against the wanted field. Interferers play no part. */
export async function compareWithSamples(judged: Case, samples: Samples, services: FieldServices): Promise<Comparison> {
  const { dataset, wanted } = judged;
  await siteCell(judged, wanted);
  const sampled = await sampledCells(dataset.grid, samples);
  const predictions = await (wanted.band === 'fm'
    ? fmPredictions({ ...judged, wanted, interferers: [] }, sampled.cells, services.fmFields)
    : mfPredictions({ ...judged, wanted, interferers: [] }, sampled.cells, services.mfFields));
  const cells = measuredCells(dataset.grid, samples, sampled, predictions);
  const leftOut = leftOutOf(sampled, predictions.fieldsDbuvm);
  if (cells.eastingsM.length === 0) throw nothingToCompare(leftOut);

  const { minimumDbuvm, receiverHeightM } = predictions;
  const errorsDb = cells.measuredDbuvm.map((_, i) => errorDb(cells, i));
  const lossInLineOfSight = statisticsOf(
    errorsDb.filter((_, i) => sightOf(cells.linesOfSight[i], cells.clearanceLossesDb[i]).lossInLineOfSight),
  );
  const summary = {
    ...statisticsOf(errorsDb),
    ...agreementOf(cells, minimumDbuvm),
    ...{ minimumDbuvm, lossInLineOfSight, leftOut },
    samples: cells.sampleCounts.reduce((sum, count) => sum + count, 0),
    receiverHeightM: Number.isNaN(receiverHeightM) ? null : receiverHeightM,
    warnings: [
      ...(lossInLineOfSight.count > 0 ? [sightWarningOfCells(wanted.id, lossInLineOfSight.count)] : []),
      ...predictions.warnings,
      ...inputWarnings({ ...judged, interferers: [] }),
    ],
  };
  return { summary, cells };
}

function statisticsOf(errorsDb: Float64Array): ErrorStatistics {
  const count = errorsDb.length;
  const meanDb = errorsDb.reduce((sum, each) => sum + each, 0) / count;
  const squares = errorsDb.reduce((sum, each) => sum + (each - meanDb) ** 2, 0);
  return {
    count,
    meanErrorDb: count > 0 ? meanDb : null,
    standardDeviationDb: count > 1 ? Math.sqrt(squares / (count - 1)) : null,
  };
}

function agreementOf(
  cells: MeasuredCells,
  minimumDbuvm: number,
): Pick<MeasurementSummary, 'agreementShare' | 'onlyPredicted' | 'onlyMeasured'> {
  const count = cells.eastingsM.length;
  let [onlyPredicted, onlyMeasured] = [0, 0];
  for (let i = 0; i < count; i++) {
    const { predicted, measured } = reachMinimum(cells, i, minimumDbuvm);
    if (predicted && !measured) onlyPredicted++;
    if (measured && !predicted) onlyMeasured++;
  }
  return { agreementShare: (count - onlyPredicted - onlyMeasured) / count, onlyPredicted, onlyMeasured };
}

function leftOutOf({ members, starts, leftOut }: SampledCells, fieldsDbuvm: Float64Array): LeftOutSamples[] {
  const inVoids: number[] = [];
  fieldsDbuvm.forEach((fieldDbuvm, cell) => {
    if (Number.isNaN(fieldDbuvm)) for (let at = starts[cell]; at < starts[cell + 1]; at++) inVoids.push(members[at]);
  });
  const all = { ...leftOut, 'no-terrain': leftOut['no-terrain'].concat(inVoids).sort((a, b) => a - b) };
  return (Object.entries(all) as [LeftOutReason, number[]][])
    .filter(([, indices]) => indices.length > 0)
    .map(([reason, indices]) => ({ reason, count: indices.length, indices: indices.slice(0, MOST_NAMED) }));
}

function nothingToCompare(leftOut: readonly LeftOutSamples[]): Fault {
  const count = (reason: LeftOutReason): number => leftOut.find((each) => each.reason === reason)?.count ?? 0;
  return invalidInput(
    `No sample can be compared: ${count('no-position')} have no position, ${count('no-field')} no field strength, and ${count('no-terrain')} lie outside the terrain. Check the coordinates, and that they are not swapped.`,
  );
}
