import { POINTS_PER_CALL, pack, unpack } from '@doseg/api';
import { invalidInput, required } from '@doseg/fault';
import type { Window } from '@doseg/grid';
import type { Handlers } from '@doseg/grpc';
import type { PropagationServiceService } from '@doseg/proto/propagation/v1/propagation';
import type { FmEngine } from './fm-engine';
import { settingOf } from './fm-requests';

export function pointsHandler(engine: FmEngine): Handlers<typeof PropagationServiceService>['computePoints'] {
  return async (request, call) => {
    const setting = settingOf({ ...request, sources: [required(request.source, 'source')] });
    const cells = unpack(Int32Array, request.cells, 'cells');
    if (cells.length === 0 || cells.length % 2 !== 0 || cells.length > 2 * POINTS_PER_CALL) {
      throw invalidInput(`cells needs a column and a row for each of 1 to ${POINTS_PER_CALL} cells.`);
    }
    const { fieldsDbuvm, clearanceLossesDb, linesOfSight } = await engine.points(setting, cells, windowOf(cells), call);
    return {
      fieldsDbuvm: pack(fieldsDbuvm),
      clearanceLossesDb: pack(clearanceLossesDb),
      linesOfSight: pack(linesOfSight),
    };
  };
}

function windowOf(cells: Int32Array): Window {
  const [columns, rows] = [0, 1].map((axis) => cells.filter((_, i) => i % 2 === axis));
  const [column, row] = [Math.min(...columns), Math.min(...rows)];
  return { column, row, columns: Math.max(...columns) - column + 1, rows: Math.max(...rows) - row + 1 };
}
