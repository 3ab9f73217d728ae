import { MAX_DISTANCE_KM, clearanceCorrectionDb } from '@doseg/p1546';
import { groundAtM } from './elevation';
import type { PlainField } from './field';
import { isInLineOfSight } from './line-of-sight';
import { CELLS_PER_KM } from './transmitter';

/** One value a cell in each. propagation.proto describes them. */
export interface PointFields {
  readonly fieldsDbuvm: Float64Array;
  readonly clearanceLossesDb: Float64Array;
  readonly linesOfSight: Float64Array;
}

/** The plain calculation in cells that are given as a column and a row in turn. */
export function fieldsAtPoints(field: PlainField, cells: Int32Array): PointFields {
  const { ground, transmitter, choices, curves } = field;
  const blank = (): Float64Array => new Float64Array(cells.length / 2).fill(NaN);
  const points = { fieldsDbuvm: blank(), clearanceLossesDb: blank(), linesOfSight: blank() };
  for (let i = 0; i < cells.length / 2; i++) {
    const cell = { column: cells[2 * i], row: cells[2 * i + 1] };
    const distanceKm = Math.hypot(cell.column - transmitter.x, cell.row - transmitter.y) / CELLS_PER_KM;
    if (distanceKm > MAX_DISTANCE_KM || Number.isNaN(groundAtM(ground.elevation, cell.column, cell.row))) continue;
    const { fieldDbuvm, clearanceAngleDeg } = field.fieldAndAngle(cell);
    points.fieldsDbuvm[i] = fieldDbuvm;
    points.clearanceLossesDb[i] = Math.max(0, -clearanceCorrectionDb(curves.frequencyMhz, clearanceAngleDeg));
    points.linesOfSight[i] = Number(isInLineOfSight(ground.elevation, transmitter, cell, choices.receiverHeightM));
  }
  return points;
}
