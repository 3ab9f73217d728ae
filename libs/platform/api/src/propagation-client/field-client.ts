import type { Choices, FieldExplanation, FmStation, ReachedCells } from '@doseg/act';
import { Fault, required, toFault } from '@doseg/fault';
import type { BlockCells, BlockLevels, PointFields, SiteReport, Source } from '@doseg/fm';
import type { Cell, Window } from '@doseg/grid';
import type { CallOptions, Client } from '@doseg/grpc';
import type * as messages from '@doseg/proto/propagation/v1/propagation';
import { choicesToMessage } from '../codecs/method';
import { NO_BYTES, pack, unpack } from '../codecs/packed';
import { stationToMessage } from '../codecs/station';

export type PropagationClient = Client<typeof messages.PropagationServiceService>;

/** With a threshold for each cell, this many blocks take 3 MiB, which leaves 1 MiB of gRPC's limit for the sources. */
export const BLOCKS_PER_CALL = 32;

/** Each takes some microseconds, so a call stays short. */
export const POINTS_PER_CALL = 8192;
export const SETS_PER_CALL = 64;

/** Sources of which only the strongest counts, and only where it reaches a cell's threshold. */
export interface SourceSet {
  readonly sources: readonly Source[];
  readonly thresholdsDbuvm?: Float32Array;
}

const NO_LEVELS: BlockLevels = {
  offsets: new Uint16Array(),
  levelsDbuvm: new Float64Array(),
  sourceIndices: new Uint16Array(),
};

/** The propagation service, for one dataset and one set of choices, in the domain's types. */
export class FieldClient {
  readonly #common: Pick<messages.ComputeFieldRequest, 'datasetId' | 'choices'>;

  constructor(
    readonly propagation: PropagationClient,
    readonly datasetId: string,
    choices: Choices,
    readonly call: CallOptions,
  ) {
    this.#common = { datasetId, choices: choicesToMessage(choices) };
  }

  async reach(source: Source, thresholdDbuvm: number, window: Window): Promise<Cell[]> {
    const request = { ...this.#common, source: sourceToMessage(source), floorDbuvm: thresholdDbuvm, window };
    return (await this.propagation.getReach(request, this.call)).blocks;
  }

  /** The levels of each block, in their order. Blocks that have one threshold for all their cells must share it. */
  async levels(sources: readonly Source[], blocks: readonly BlockCells[], exact = false): Promise<BlockLevels[]> {
    const levels = blocks.map(() => NO_LEVELS);
    const requested = blocks.flatMap((cells, index) => (cells.offsets?.length === 0 ? [] : [{ cells, index }]));
    if (requested.length === 0 || sources.length === 0) return levels;
    const request = {
      ...this.#common,
      sources: sources.map(sourceToMessage),
      blocks: requested.map(({ cells: { block, offsets, thresholdsDbuvm } }) => ({
        block,
        offsets: offsets ? pack(offsets) : NO_BYTES,
        floorsDbuvm: typeof thresholdsDbuvm === 'number' ? NO_BYTES : pack(thresholdsDbuvm),
      })),
      floorDbuvm: blocks
        .map(({ thresholdsDbuvm }) => thresholdsDbuvm)
        .find((threshold) => typeof threshold === 'number'),
      exact,
    };
    for await (const message of this.propagation.computeField(request, this.call)) {
      levels[requested[message.blockIndex].index] = {
        offsets: unpack(Uint16Array, message.offsets, 'offsets'),
        levelsDbuvm: unpack<BlockLevels['levelsDbuvm']>(
          exact ? Float64Array : Float32Array,
          message.levelsDbuvm,
          'levels_dbuvm',
        ),
        sourceIndices: unpack(Uint16Array, message.sourceIndices, 'source_indices'),
      };
    }
    return levels;
  }

  /** The cells of the territory in which the wanted source reaches the minimum. Yields the share that is done. */
  async *compare(
    { wanted, minimumDbuvm, interferers }: { wanted: Source; minimumDbuvm: number; interferers: readonly Source[] },
    withField: boolean,
  ): AsyncGenerator<number, { reached: ReachedCells[]; cellsWithoutTerrain: number }> {
    const request = {
      ...this.#common,
      wanted: sourceToMessage(wanted),
      floorDbuvm: minimumDbuvm,
      interferers: interferers.map(sourceToMessage),
      withLevels: withField,
    };
    const reached: ReachedCells[] = [];
    let cellsWithoutTerrain = 0;
    try {
      for await (const message of this.propagation.compareFields(request, this.call)) {
        reached.push(...message.blocks.map(reachedFromMessage));
        cellsWithoutTerrain = message.cellsWithoutTerrain;
        yield message.progress;
      }
    } catch (cause) {
      if (toFault(cause).code !== 'unimplemented') throw cause;
      // As an outage, so that during an upgrade the job waits and is not parked.
      throw new Fault('unavailable', 'The propagation service is of an earlier release.', { cause });
    }
    return { reached, cellsWithoutTerrain };
  }

  async explain(sources: readonly Source[], cell: Cell): Promise<{ groundM: number; fields: FieldExplanation[] }> {
    const request = { ...this.#common, sources: sources.map(sourceToMessage), cell };
    const { groundM, fields } = await this.propagation.explainField(request, this.call);
    return { groundM, fields: fields as FieldExplanation[] };
  }

  /** `cells` has a column and a row in turn. */
  async points(source: Source, cells: Int32Array): Promise<PointFields> {
    const request = { ...this.#common, source: sourceToMessage(source), cells: pack(cells) };
    const answer = await this.propagation.computePoints(request, this.call);
    return {
      fieldsDbuvm: unpack(Float64Array, answer.fieldsDbuvm, 'fields_dbuvm'),
      clearanceLossesDb: unpack(Float64Array, answer.clearanceLossesDb, 'clearance_losses_db'),
      linesOfSight: unpack(Float64Array, answer.linesOfSight, 'lines_of_sight'),
    };
  }

  /** For each set, the estimated level in each cell, or −∞. `cells` has a column and a row in turn. */
  async estimates(sets: readonly SourceSet[], cells: Int32Array): Promise<Float32Array[]> {
    if (cells.length === 0) return sets.map(() => new Float32Array());
    const asked = sets.map(({ sources, thresholdsDbuvm }) => ({
      sources: sources.map(sourceToMessage),
      floorsDbuvm: thresholdsDbuvm ? pack(thresholdsDbuvm) : NO_BYTES,
    }));
    const answer = await this.propagation.estimatePoints(
      { ...this.#common, sets: asked, cells: pack(cells) },
      this.call,
    );
    return answer.levelsDbuvm.map((bytes) => unpack(Float32Array, bytes, 'levels_dbuvm'));
  }

  async sites(stations: readonly FmStation[], window: Window): Promise<SiteReport[]> {
    const request = { datasetId: this.datasetId, stations: stations.map(stationToMessage), window };
    return (await this.propagation.describeSites(request, this.call)).sites;
  }
}

function reachedFromMessage({ block, runs, levelsDbuvm }: messages.ComparedBlock): ReachedCells {
  return {
    block: required(block, 'block'),
    limiters: unpack(Uint16Array, runs, 'runs'),
    wantedDbuvm: unpack(Float32Array, levelsDbuvm, 'levels_dbuvm'),
  };
}

function sourceToMessage({ station, timePercent, offsetDb }: Source): messages.Source {
  return { station: stationToMessage(station), timePercent, offsetDb };
}
