import { type Method, type MfFieldExplanation, technicalParameters } from '@doseg/act';
import { collect } from '@doseg/concurrency';
import { required } from '@doseg/fault';
import { BLOCK_AREA, type BlockPart, type Cell, type Window, cellsIn } from '@doseg/grid';
import { type CallOptions, type Client, unlessUnimplemented } from '@doseg/grpc';
import type { MfSource, WaveBound, WaveLevels } from '@doseg/mf';
import type { ExplainWavesRequest, MediumWaveServiceService } from '@doseg/proto/propagation/v1/medium_wave';
import { methodToMessage } from '../codecs/method';
import { pack, unpack } from '../codecs/packed';
import { periodCodec, stationToMessage } from '../codecs/station';

export type MediumWaveClient = Client<typeof MediumWaveServiceService>;

/** The propagation service's medium-wave fields for one evaluation, in the domain's types. */
export class WaveClient {
  constructor(
    private readonly service: MediumWaveClient,
    private readonly datasetId: string,
    private readonly method: Method,
    private readonly call: CallOptions = {},
  ) {}

  async explain(sources: readonly MfSource[], cell: Cell): Promise<MfFieldExplanation[]> {
    const answers = await collect(this.service.explainWaves({ ...this.#request(sources), cell }, this.call));
    return answers.map(({ field }) => required(field, 'field') as MfFieldExplanation);
  }

  /** The blocks must lie in one region. Some may have no cells, and there may be no sources. */
  async sum(sources: readonly MfSource[], cells: readonly BlockPart[], exact = false): Promise<WaveLevels> {
    const blocks = cells
      .filter(({ offsets }) => offsets?.length !== 0)
      .map(({ block, offsets }) => ({
        block,
        offsets: offsets && offsets.length < BLOCK_AREA ? pack(offsets) : Buffer.alloc(0),
      }));
    const count = cells.reduce((sum, block) => sum + cellsIn(block), 0);
    if (blocks.length === 0 || sources.length === 0) {
      const levelsDbuvm = new Float32Array(count).fill(-Infinity);
      return { levelsDbuvm, sourceIndices: new Uint16Array(count), greatestDbuvm: [], crossesAssumedLand: false };
    }
    const answer = await this.service.sumWaves({ ...this.#request(sources), blocks, exact }, this.call);
    return {
      levelsDbuvm: unpack<WaveLevels['levelsDbuvm']>(
        exact ? Float64Array : Float32Array,
        answer.levelsDbuvm,
        'levels_dbuvm',
      ),
      sourceIndices:
        sources.length > 1 ? unpack(Uint16Array, answer.sourceIndices, 'source_indices') : new Uint16Array(count),
      greatestDbuvm: answer.greatestDbuvm,
      crossesAssumedLand: answer.crossesAssumedLand,
    };
  }

  /** One for each source. */
  async bounds(sources: readonly MfSource[], window: Window): Promise<WaveBound[]> {
    const answer = await unlessUnimplemented(this.service.boundWaves({ ...this.#request(sources), window }, this.call));
    return answer?.bounds ?? sources.map(() => ({ levelDbuvm: Infinity, crossesAssumedLand: false }));
  }

  #request(sources: readonly MfSource[]): Omit<ExplainWavesRequest, 'cell'> {
    return {
      datasetId: this.datasetId,
      method: methodToMessage(this.method),
      sources: sources.map((source) => ({
        ...source,
        station: stationToMessage(technicalParameters(source.station)),
        period: periodCodec.encode(source.period),
      })),
    };
  }
}
