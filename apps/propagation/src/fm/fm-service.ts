import { pack } from '@doseg/api';
import { required } from '@doseg/fault';
import { type ServiceBinding, bindService } from '@doseg/grpc';
import { PropagationServiceService } from '@doseg/proto/propagation/v1/propagation';
import { compareOverTerritory } from './area-comparison';
import { coordinationHandlers } from './coordination-handlers';
import type { FindingsCache } from './findings-cache';
import type { FmEngine } from './fm-engine';
import { blocksOf, comparisonOf, settingOf, stationsOf, thresholdOf } from './fm-requests';
import { pointHandlers } from './point-handlers';

export function fmService(engine: FmEngine, cache?: FindingsCache): ServiceBinding {
  return bindService(PropagationServiceService, {
    ...coordinationHandlers(engine),
    ...pointHandlers(engine),

    async explainField(request, call) {
      const { groundM, fields } = await engine.explain(settingOf(request), required(request.cell, 'cell'), call);
      return { groundM, fields: fields.map((field) => ({ ...field, steps: [...field.steps] })) };
    },

    async *computeField(request, call) {
      let blockIndex = 0;
      for await (const levels of engine.levels(settingOf(request), blocksOf(request), request.exact, call)) {
        if (levels.offsets.length > 0) {
          const { offsets, levelsDbuvm, sourceIndices } = levels;
          yield {
            blockIndex,
            offsets: pack(offsets),
            levelsDbuvm: pack(levelsDbuvm),
            sourceIndices: pack(sourceIndices),
          };
        }
        blockIndex++;
      }
    },

    async *compareFields(request, call) {
      const parts = compareOverTerritory(engine, cache, comparisonOf(request), call);
      for await (const { blocks, share, cellsWithoutTerrain } of parts) {
        yield {
          blocks: blocks.map(({ block, limiters, wantedDbuvm }) => ({
            block,
            runs: pack(limiters),
            levelsDbuvm: pack(wantedDbuvm),
          })),
          progress: share,
          cellsWithoutTerrain,
        };
      }
    },

    async getReach(request, call) {
      const setting = settingOf({ ...request, sources: [required(request.source, 'source')] });
      return { blocks: await engine.reach(setting, thresholdOf(request.floorDbuvm), request.window, call) };
    },

    async describeSites({ datasetId, stations, window }, call) {
      return { sites: await engine.describeSites(datasetId, stationsOf(stations), required(window, 'window'), call) };
    },
  });
}
