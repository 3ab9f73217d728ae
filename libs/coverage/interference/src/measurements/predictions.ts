// The wanted field in scattered cells, exactly as an explanation gives it.
import { type FmStation, type MfStation, type Warning, fmMinimumDbuvm, mfMinimumDbuvm } from '@doseg/act';
import { FieldClient, type MediumWaveClient, POINTS_PER_CALL, type PropagationClient, WaveClient } from '@doseg/api';
import { mapAsDone } from '@doseg/concurrency';
import { invalidInput } from '@doseg/fault';
import type { PointFields } from '@doseg/fm';
import { BLOCK_CELLS, type BlockPart, blockWindow, wholeWindow } from '@doseg/grid';
import { inRegions } from '@doseg/mf';
import { heightGainDb } from '@doseg/p1546';
import type { Case } from '../case';
import { wantedSource as fmSource } from '../fm/sources';
import { siteWarnings } from '../fm/warnings';
import { wantedSource as mfSource } from '../mf/sources';
import { mfWarnings } from '../mf/warnings';

/** The field is NaN in a cell without terrain. */
export interface Predictions extends PointFields {
  readonly minimumDbuvm: number;
  /** NaN where the field does not depend on it. */
  readonly receiverHeightM: number;
  /** From the receiver's height to another. */
  readonly heightGainDb: (heightM: number) => number;
  readonly warnings: readonly Warning[];
}

const CALLS_AT_ONCE = 4;

function blankFields(count: number): PointFields {
  const blank = (): Float64Array => new Float64Array(count).fill(NaN);
  return { fieldsDbuvm: blank(), clearanceLossesDb: blank(), linesOfSight: blank() };
}

export async function fmPredictions(
  judged: Case<FmStation>,
  cells: Int32Array,
  propagation: PropagationClient,
): Promise<Predictions> {
  const { dataset, wanted, method, call } = judged;
  if (wanted.erpKw === 0)
    throw invalidInput(`Station ${wanted.id} has a power of 0 kW, so it has no field to compare.`);
  const client = new FieldClient(propagation, dataset.id, method.choices, call);
  const fields = blankFields(cells.length / 2);
  const starts = Array.from({ length: Math.ceil(cells.length / 2 / POINTS_PER_CALL) }, (_, i) => i * POINTS_PER_CALL);
  await mapAsDone(starts, CALLS_AT_ONCE, async (start) => {
    const part = await client.points(fmSource(judged), cells.subarray(2 * start, 2 * (start + POINTS_PER_CALL)));
    for (const name of ['fieldsDbuvm', 'clearanceLossesDb', 'linesOfSight'] as const)
      fields[name].set(part[name], start);
  });
  const { receiverHeightM } = method.choices;
  return {
    ...fields,
    minimumDbuvm: fmMinimumDbuvm(wanted),
    receiverHeightM,
    // P.1546-6 Annex 5 §9, over open ground.
    heightGainDb: (heightM) => heightGainDb(wanted.frequencyHz / 1e6, heightM, receiverHeightM),
    warnings: siteWarnings([wanted], await client.sites([wanted], wholeWindow(dataset.grid))),
  };
}

/** The cells must come block by block, and rise within each. */
export async function mfPredictions(
  judged: Case<MfStation>,
  cells: Int32Array,
  service: MediumWaveClient,
): Promise<Predictions> {
  const { datasets, dataset, wanted, method, call } = judged;
  const [client, source] = [new WaveClient(service, dataset.id, method, call), mfSource(wanted)];
  const fields = blankFields(cells.length / 2);
  const crossings = await mapAsDone(inRegions(inBlocks(cells)), CALLS_AT_ONCE, async (blocks) => {
    const { levelsDbuvm, crossesAssumedLand } = await client.sum([source], blocks, true);
    let next = 0;
    for (const { block, offsets, start } of blocks) {
      const groundM = await datasets.read(dataset.id, 'elevation', blockWindow(block));
      for (let i = 0; i < offsets.length; i++, next++) {
        if (!Number.isNaN(groundM[offsets[i]])) fields.fieldsDbuvm[start + i] = levelsDbuvm[next];
      }
    }
    return crossesAssumedLand;
  });
  return {
    ...fields,
    minimumDbuvm: mfMinimumDbuvm(wanted, method),
    receiverHeightM: NaN,
    heightGainDb: () => 0,
    warnings: mfWarnings(judged, [], crossings.includes(true)),
  };
}

/** `start` is the place of a block's first cell among them all. */
function inBlocks(cells: Int32Array): (Required<BlockPart> & { start: number })[] {
  const blockOf = (at: number): number => Math.floor(cells[at] / BLOCK_CELLS);
  const offsets = new Uint16Array(cells.length / 2);
  const starts: number[] = [];
  for (let i = 0; i < offsets.length; i++) {
    offsets[i] = (cells[2 * i + 1] % BLOCK_CELLS) * BLOCK_CELLS + (cells[2 * i] % BLOCK_CELLS);
    if (i === 0 || blockOf(2 * i) !== blockOf(2 * i - 2) || blockOf(2 * i + 1) !== blockOf(2 * i - 1)) starts.push(i);
  }
  return starts.map((start, i) => ({
    block: { column: blockOf(2 * start), row: blockOf(2 * start + 1) },
    offsets: offsets.subarray(start, starts.at(i + 1)),
    start,
  }));
}
