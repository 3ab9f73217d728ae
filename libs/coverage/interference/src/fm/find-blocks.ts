import type { FmStation } from '@doseg/act';
import { BLOCKS_PER_CALL, type FieldClient } from '@doseg/api';
import { inBatches, inTurn, mapConcurrently } from '@doseg/concurrency';
import type { BlockPart } from '@doseg/grid';
import type { Case } from '../case';
import { territoryIn } from '../territory';
import { type KeyedFindings, type Signals, findAgain, findInterference, findWanted } from './block-findings';
import { DOUBT_DB } from './block-verdicts';
import type { StationFindings } from './findings-cache';

/** Enough to keep the propagation service busy while answers are being read and terrain is being fetched. */
const CALLS_AT_ONCE = 8;
/** Fewer, so that the threads still have some of these to do while the interferers' terrain is fetched. */
const WANTED_CALLS_AT_ONCE = 2;

/** Each batch of blocks goes through all its steps on its own, so that this thread's share overlaps the others'. */
export async function* findBlocks(
  judged: Case<FmStation>,
  fields: FieldClient,
  signals: Signals,
  onFound: (block: KeyedFindings) => void,
  earlier?: StationFindings,
): AsyncGenerator<number, Omit<StationFindings, 'sites'>> {
  const { sourceKeys } = signals;
  if (earlier) {
    const again = (batch: KeyedFindings[]): Promise<KeyedFindings[]> =>
      findAgain(fields, signals, batch, earlier.sourceKeys);
    return { ...earlier, blocks: yield* inCalls(earlier.blocks, again, onFound), sourceKeys };
  }
  const reach = await fields.reach(signals.wanted, signals.minimumDbuvm - DOUBT_DB, judged.dataset.territoryWindow);
  const { blocks, cellsWithoutTerrain } = await territoryIn(judged, reach);
  const wantedIn = inTurn((batch: BlockPart[]) => findWanted(fields, signals, batch), WANTED_CALLS_AT_ONCE);
  const afresh = async (batch: BlockPart[]): Promise<KeyedFindings[]> =>
    findInterference(fields, signals, await wantedIn(batch));
  return { blocks: yield* inCalls(blocks, afresh, onFound), cellsWithoutTerrain, sourceKeys };
}

async function* inCalls<Block>(
  blocks: readonly Block[],
  find: (batch: Block[]) => Promise<KeyedFindings[]>,
  onFound: (block: KeyedFindings) => void,
): AsyncGenerator<number, KeyedFindings[]> {
  const batches = inBatches(blocks, BLOCKS_PER_CALL);
  const found: KeyedFindings[][] = [];
  for await (const batch of mapConcurrently(batches, CALLS_AT_ONCE, find)) {
    batch.forEach(onFound);
    yield found.push(batch) / batches.length;
  }
  return found.flat();
}
