import type { Cell } from '@doseg/grid';
import { type Case, territoryIn } from '@doseg/judging';
import { inBatches, inTurn, mapConcurrently } from '@doseg/runtime';
import type { FmStation } from '@doseg/station';
import { type KeyedFindings, type Signals, findAfresh, findAgain } from './block-findings';
import { DOUBT_DB } from './block-verdicts';
import { BLOCKS_A_CALL, type FieldClient } from './field-client';
import type { StationFindings } from './findings-cache';

/** Enough to keep the propagation service busy while answers are being read and terrain is being fetched. */
const CALLS_AT_ONCE = 8;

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
  let cellsWithoutTerrain = 0;
  const territoryOf = inTurn((batch: Cell[]) => territoryIn(judged, batch));
  const afresh = async (batch: Cell[]): Promise<KeyedFindings[]> => {
    const territory = await territoryOf(batch);
    cellsWithoutTerrain += territory.cellsWithoutTerrain;
    return (await findAfresh(fields, signals, territory.blocks)).filter(({ wanted }) => wanted.offsets.length > 0);
  };
  const blocks = yield* inCalls(reach, afresh, onFound);
  return { blocks, cellsWithoutTerrain, sourceKeys };
}

async function* inCalls<Block>(
  blocks: readonly Block[],
  find: (batch: Block[]) => Promise<KeyedFindings[]>,
  onFound: (block: KeyedFindings) => void,
): AsyncGenerator<number, KeyedFindings[]> {
  const batches = inBatches(blocks, BLOCKS_A_CALL);
  const found: KeyedFindings[][] = [];
  for await (const batch of mapConcurrently(batches, CALLS_AT_ONCE, find)) {
    batch.forEach(onFound);
    yield found.push(batch) / batches.length;
  }
  return found.flat();
}
