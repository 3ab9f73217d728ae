import { type ErrorStatistics, frequencyLabel, worstCells } from '@doseg/act';
import { leftOutText } from '@doseg/language';
import { type MeasurementResult, leftOutRows, pointReader } from '@doseg/reports';
import { placeArgument } from '../options/place';
import { formatNumber, formatTable, print } from '../output';
import { db, indented, signedDb } from './explanation';

const WORST_CELLS = 10;
const POINTS_PER_WRITE = 2000;

const meanText = ({ meanErrorDb }: ErrorStatistics): string => `${signedDb(meanErrorDb ?? NaN)} dB`;

export function measurementsText(result: MeasurementResult, files: readonly string[]): string {
  const { station, summary, fileName, assumed } = result;
  const { standardDeviationDb, receiverHeightM, lossInLineOfSight: inSight } = summary;
  const minimum = `${Number(summary.minimumDbuvm.toFixed(2))} dB(µV/m)${receiverHeightM === null ? '' : ` at ${receiverHeightM} m`}`;
  const facts = [
    ['Cells', `${formatNumber(summary.count)}, from ${formatNumber(summary.samples)} samples`],
    ['Mean error', `${meanText(summary)}, predicted less measured`],
    ['Standard deviation', standardDeviationDb === null ? 'none, with one cell' : `${db(standardDeviationDb)} dB`],
    ['Verdict agrees', `in ${(100 * summary.agreementShare).toFixed(1)} % of the cells, on the minimum of ${minimum}`],
    [
      '',
      `${formatNumber(summary.onlyPredicted)} reach it only by prediction, ${formatNumber(summary.onlyMeasured)} only by measurement`,
    ],
    ...(inSight.count > 0
      ? [
          [
            'In line of sight',
            `${formatNumber(inSight.count)} still lose over 3 dB to the clearance angle; their mean error is ${meanText(inSight)}`,
          ],
        ]
      : []),
  ];
  return [
    `${station.id}: ${station.name}, ${frequencyLabel(station)}, against ${fileName}${assumed ? ', whose values are made up' : ''}`,
    ...facts.map(([label, text]) => `  ${label.padEnd(20)}${text}`),
    ...leftOutRows(result).map((each) => leftOutText(each, 'en')),
    '',
    `The largest errors; fields in dB(µV/m)\n${indented(worstTable(result))}`,
    '',
    files.length > 0
      ? `Written: ${files.join(', ')}`
      : 'Add --out FOLDER for a map, a plot against distance and every cell.',
  ].join('\n');
}

function worstTable(result: MeasurementResult): string {
  const rows = worstCells(result.cells, WORST_CELLS)
    .map(pointReader(result))
    .map((point) => [
      ...[String(point.row), placeArgument(point), point.distanceKm.toFixed(1), String(point.samples)],
      ...[db(point.predictedDbuvm), db(point.measuredDbuvm), signedDb(point.errorDb)],
      point.lossInLineOfSight
        ? `in line of sight, ${db(point.clearanceLossDb ?? 0)} dB lost to the clearance angle`
        : '',
    ]);
  return formatTable(['Row', 'Cell', 'km', 'Samples', 'Predicted', 'Measured', 'Error dB', ''], rows);
}

/** A point a line, written piece by piece: the whole would be a string of some hundred MB. */
export async function printMeasurementsJson(result: MeasurementResult, more: object): Promise<void> {
  const { station, summary, assumed } = result;
  const head = { station: station.id, ...summary, leftOut: leftOutRows(result), assumed, ...more, points: [] };
  print(JSON.stringify(head, undefined, 2).slice(0, -']\n}'.length));
  const pointAt = pointReader(result);
  for (let start = 0; start < summary.count; start += POINTS_PER_WRITE) {
    const length = Math.min(POINTS_PER_WRITE, summary.count - start);
    const lines = Array.from({ length }, (_, i) => `    ${JSON.stringify(pointAt(start + i))}`);
    const end = start + length < summary.count ? ',' : '\n  ]\n}';
    await new Promise((written) => process.stdout.write(`${lines.join(',\n')}${end}\n`, written));
  }
}
