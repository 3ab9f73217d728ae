import { BYTE_ORDER_MARK } from '@doseg/text';
import { type MeasurementResult, pointReader } from './measurement-result';

const HEADINGS =
  'row,latitude,longitude,easting,northing,distance_km,samples,height_m,measured_dbuvm,predicted_dbuvm,error_db,' +
  'agrees,line_of_sight,clearance_loss_db,loss_in_line_of_sight';
const ROWS_PER_PIECE = 10_000;

/** A row for each cell. It holds only numbers and truth values, so nothing needs quoting. */
export function pointsCsv(result: MeasurementResult): Uint8Array {
  const pointAt = pointReader(result);
  const lineOf = (i: number): string => {
    const point = pointAt(i);
    return [
      ...[point.row, point.latitude.toFixed(6), point.longitude.toFixed(6), point.eastingM, point.northingM],
      ...[point.distanceKm.toFixed(3), point.samples, point.heightM],
      ...[point.measuredDbuvm.toFixed(2), point.predictedDbuvm.toFixed(2), point.errorDb.toFixed(2)],
      ...[point.agrees, point.lineOfSight, point.clearanceLossDb?.toFixed(2), point.lossInLineOfSight],
    ].join();
  };
  const pieces = [Buffer.from(`${BYTE_ORDER_MARK}${HEADINGS}\r\n`)];
  for (let start = 0; start < result.summary.count; start += ROWS_PER_PIECE) {
    const length = Math.min(ROWS_PER_PIECE, result.summary.count - start);
    pieces.push(Buffer.from(Array.from({ length }, (_, i) => `${lineOf(start + i)}\r\n`).join('')));
  }
  return Buffer.concat(pieces);
}
