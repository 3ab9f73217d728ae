import type { FmStation, MfStation, Warning } from '@doseg/act';
import { BLOCKS_PER_CALL, type DatasetInfo, FieldClient, WaveClient } from '@doseg/api';
import { inBatches } from '@doseg/concurrency';
import { type BlockPart, type Window, cellsIn } from '@doseg/grid';
import type { CallOptions } from '@doseg/grpc';
import { groundWarnings, siteWarnings, wantedSource } from '@doseg/interference';
import { inRegions } from '@doseg/mf';
import { MediumWaveServiceService } from '@doseg/proto/propagation/v1/medium_wave';
import type { Calculators } from './calculators';
import type { Scenario } from './scenario';

/** Those cells of a block that have a field. */
export interface BlockField extends Pick<BlockPart, 'offsets'> {
  readonly levelsDbuvm: ArrayLike<number>;
}

/** One station's field, in either band. */
export interface FieldSource {
  /** The blocks, in groups that can each be asked for at once. */
  batches(blocks: BlockPart[]): BlockPart[][];
  fields(blocks: BlockPart[]): Promise<BlockField[]>;
  /** What a reader must know of the fields that were asked for. */
  warnings(window: Window): Warning[] | Promise<Warning[]>;
}

export function fieldSource(
  { propagation, connections }: Calculators,
  dataset: DatasetInfo,
  { wanted, method }: Scenario,
  options: CallOptions & { readonly timePercent: number },
): FieldSource {
  if (wanted.band === 'fm') {
    return fmSource(new FieldClient(propagation, dataset.id, method.choices, options), wanted, options.timePercent);
  }
  const waves = new WaveClient(connections.propagation.client(MediumWaveServiceService), dataset.id, method, options);
  return mfSource(waves, wanted, (assumed) => groundWarnings(dataset, method.choices, assumed));
}

function fmSource(client: FieldClient, station: FmStation, timePercent: number): FieldSource {
  return {
    batches: (blocks) => inBatches(blocks, BLOCKS_PER_CALL),
    fields: (blocks) =>
      client.levels(
        [{ station, timePercent, offsetDb: 0 }],
        blocks.map((cells) => ({ ...cells, thresholdsDbuvm: -Infinity })),
      ),
    warnings: async (window) => siteWarnings([station], await client.sites([station], window)),
  };
}

function mfSource(
  waves: WaveClient,
  station: MfStation,
  warnings: (crossesAssumedLand: boolean) => Warning[],
): FieldSource {
  const source = wantedSource(station);
  let assumed = false;
  return {
    batches: inRegions,
    async fields(blocks) {
      const { levelsDbuvm, crossesAssumedLand } = await waves.sum([source], blocks);
      assumed ||= crossesAssumedLand;
      let start = 0;
      return blocks.map((cells) => ({
        offsets: cells.offsets,
        levelsDbuvm: levelsDbuvm.subarray(start, (start += cellsIn(cells))),
      }));
    },
    warnings: () => warnings(assumed),
  };
}
