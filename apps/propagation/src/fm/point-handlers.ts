import { POINTS_PER_CALL, SETS_PER_CALL, pack, unpack } from '@doseg/api';
import { invalidInput, required } from '@doseg/fault';
import type { Handlers } from '@doseg/grpc';
import type { PropagationServiceService } from '@doseg/proto/propagation/v1/propagation';
import { atMost } from '../request-limits';
import type { FmEngine } from './fm-engine';
import { settingOf, thresholdsOf } from './fm-requests';

type PointHandlers = Pick<Handlers<typeof PropagationServiceService>, 'computePoints' | 'estimatePoints'>;

export function pointHandlers(engine: FmEngine): PointHandlers {
  return {
    async computePoints(request, call) {
      const setting = settingOf({ ...request, sources: [required(request.source, 'source')] });
      const fields = await engine.points(setting, cellsOf(request), call);
      return {
        fieldsDbuvm: pack(fields.fieldsDbuvm),
        clearanceLossesDb: pack(fields.clearanceLossesDb),
        linesOfSight: pack(fields.linesOfSight),
      };
    },

    async estimatePoints(request, call) {
      const cells = cellsOf(request);
      const sets = atMost(request.sets, SETS_PER_CALL, 'sets').map(({ sources, floorsDbuvm }, i) => ({
        count: sources.length,
        thresholdsDbuvm:
          thresholdsOf(floorsDbuvm, cells.length / 2, `sets[${i}]`) ??
          new Float32Array(cells.length / 2).fill(-Infinity),
      }));
      const setting = settingOf({ ...request, sources: request.sets.flatMap(({ sources }) => sources) });
      return { levelsDbuvm: (await engine.estimates(setting, cells, sets, call)).map(pack) };
    },
  };
}

function cellsOf(request: { readonly cells: Buffer }): Int32Array {
  const cells = unpack(Int32Array, request.cells, 'cells');
  if (cells.length === 0 || cells.length % 2 !== 0 || cells.length > 2 * POINTS_PER_CALL) {
    throw invalidInput(`cells needs a column and a row for each of 1 to ${POINTS_PER_CALL} cells.`);
  }
  return cells;
}
