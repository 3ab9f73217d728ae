import type { FmStation } from '@doseg/act';
import { BLOCKS_PER_CALL, type FieldClient } from '@doseg/api';
import { inBatches, inTurn, mapConcurrently } from '@doseg/concurrency';
import type { BlockPart } from '@doseg/grid';
import type { Case } from '../case';
import { territoryIn } from '../territory';
import { type KeyedFindings, type Signals, findInterference, findWanted, updateFindings } from './block-findings';
import { DOUBT_DB } from './block-verdicts';
import type { StationFindings } from './findings-cache';

/** Enough to keep the propagation service busy while answers are being read and terrain is being fetched. */
const CALLS_AT_ONCE = 8;
/** Fewer, so that the threads still have some of these to do while the interferers' terrain is fetched. */
const WANTED_CALLS_AT_ONCE = 2;

/** Each batch of blocks goes through all its steps on its own, so that work here overlaps the propagation service's. */
export async function* findBlocks(
  judged: Case<FmStation>,
  fields: FieldClient,
  signals: Signals,
  onFound: (block: KeyedFindings) => void,
  earlier?: StationFindings,
): AsyncGenerator<number, Omit<StationFindings, 'sites'>> {
  const { sourceKeys } = signals;
  if (earlier) {
    const update = (batch: KeyedFindings[]): Promise<KeyedFindings[]> =>
      updateFindings(fields, signals, batch, earlier.sourceKeys);
    const updated = yield* findInBatches(earlier.blocks, update, onFound);
    return { ...earlier, blocks: updated, sourceKeys };
  }
  const reach = await fields.reach(signals.wanted, signals.minimumDbuvm - DOUBT_DB, judged.dataset.territoryWindow);
  const { blocks, cellsWithoutTerrain } = await territoryIn(judged, reach);
  const wantedIn = inTurn((batch: BlockPart[]) => findWanted(fields, signals, batch), WANTED_CALLS_AT_ONCE);
  const find = async (batch: BlockPart[]): Promise<KeyedFindings[]> =>
    findInterference(fields, signals, await wantedIn(batch));
  const found = yield* findInBatches(blocks, find, onFound);
  return { blocks: found, cellsWithoutTerrain, sourceKeys };
}

/** Yields the share that is done, and returns the findings. */
async function* findInBatches<Block>(
  blocks: readonly Block[],
  find: (batch: Block[]) => Promise<KeyedFindings[]>,
  onFound: (block: KeyedFindings) => void,
): AsyncGenerator<number, KeyedFindings[]> {
  const batches = inBatches(blocks, BLOCKS_PER_CALL);
  const found: KeyedFindings[][] = [];
  for await (const batch of mapConcurrently(batches, CALLS_AT_ONCE, find)) {
    batch.forEach(onFound);
    found.push(batch);
    yield found.length / batches.length;
  }
  return found.flat();
}
