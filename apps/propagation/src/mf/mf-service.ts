import { type DatasetReader, pack } from '@doseg/api';
import { type ServiceBinding, bindService } from '@doseg/grpc';
import { MediumWaveServiceService } from '@doseg/proto/propagation/v1/medium_wave';
import type { MfEngine } from './mf-engine';
import { cellOf, waveBlocksOf, wavesOf, windowOf } from './mf-requests';

export function mfService(engine: MfEngine, datasets: DatasetReader): ServiceBinding {
  return bindService(MediumWaveServiceService, {
    async *explainWaves(request, call) {
      const dataset = await datasets.dataset(request.datasetId, call);
      const fields = engine.explain(wavesOf(request, dataset), cellOf(request.cell, dataset.grid), call);
      for await (const { groundWave, skyWave, ...field } of fields) {
        const listed = groundWave && { ...groundWave, sections: [...groundWave.sections] };
        yield { field: { ...field, groundWave: listed, skyWave } };
      }
    },

    async boundWaves(request, call) {
      const dataset = await datasets.dataset(request.datasetId, call);
      return { bounds: await engine.bounds(wavesOf(request, dataset), windowOf(request.window, dataset.grid), call) };
    },

    async sumWaves(request, call) {
      const dataset = await datasets.dataset(request.datasetId, call);
      const sum = await engine.sum(wavesOf(request, dataset), waveBlocksOf(request, dataset.grid), request.exact, call);
      return {
        levelsDbuvm: pack(request.exact ? sum.levelsDbuvm : narrowed(sum.levelsDbuvm)),
        sourceIndices: request.sources.length > 1 ? pack(sum.sourceIndices) : Buffer.alloc(0),
        greatestDbuvm: [...sum.greatestDbuvm],
        crossesAssumedLand: sum.crossesAssumedLand,
      };
    },
  });
}

/** The constructor would convert too, but several times more slowly from shared memory. */
function narrowed(values: ArrayLike<number>): Float32Array {
  const floats = new Float32Array(values.length);
  for (let i = 0; i < floats.length; i++) floats[i] = values[i];
  return floats;
}
