// Asks the propagation service for what a batch of blocks needs, and no more than that when it was judged before.
import type { FieldClient } from '@doseg/api';
import type { BlockCells, BlockLevels, Source } from '@doseg/fm';
import type { BlockPart } from '@doseg/grid';
import {
  type BlockFindings,
  DOUBT_DB,
  EXACT_REACH_DB,
  type WantedCells,
  doubtfulCells,
  interferenceFloors,
} from './block-verdicts';

export interface Signals {
  readonly wanted: Source;
  readonly minimumDbuvm: number;
  readonly sources: readonly Source[];
  /** One a source: equal keys give equal levels. */
  readonly sourceKeys: readonly string[];
}

/** A block's findings, with the keys of the sources that its source indices count. */
export interface KeyedFindings extends BlockFindings {
  readonly sourceKeys: readonly string[];
}

/** Estimates the wanted field, and keeps the blocks in which it may reach the minimum. */
export async function findWanted(
  fields: FieldClient,
  signals: Signals,
  blocks: readonly BlockPart[],
): Promise<WantedCells[]> {
  const asked = blocks.map((cells) => ({ ...cells, floorsDbuvm: signals.minimumDbuvm - DOUBT_DB }));
  const estimates = await fields.levels([signals.wanted], asked);
  return estimates
    .map(({ offsets, levelsDbuvm }, i) => ({
      block: blocks[i].block,
      offsets,
      estimatesDbuvm: levelsDbuvm as Float32Array,
    }))
    .filter(({ offsets }) => offsets.length > 0);
}

/** Estimates the nuisance where it could matter, and then has both fields exactly where the verdict is in doubt. */
export async function findInterference(
  fields: FieldClient,
  signals: Signals,
  wanted: readonly WantedCells[],
): Promise<KeyedFindings[]> {
  const { sources, sourceKeys, minimumDbuvm } = signals;
  const nuisance = await fields.levels(sources, wanted.map(interferenceFloors));
  const doubts = wanted.map((cells, i) => doubtfulCells(cells, nuisance[i], minimumDbuvm));
  const exactly = (of: readonly Source[], side: 'wanted' | 'nuisance'): Promise<BlockLevels[]> =>
    fields.levels(
      of,
      doubts.map((doubt) => doubt[side]),
      true,
    );
  const [exactWanted, exactNuisance] = await Promise.all([
    exactly([signals.wanted], 'wanted'),
    exactly(sources, 'nuisance'),
  ]);
  return wanted.map((cells, i) => ({
    wanted: cells,
    nuisance: nuisance[i],
    exactWanted: exactWanted[i],
    exactNuisance: exactNuisance[i],
    sourceKeys,
  }));
}

/**
 * The same findings as afresh, for blocks last judged against the sources `earlierKeys`. The wanted field stands. So does a
 * block's nuisance field, unless its strongest source somewhere is gone, or a new one comes near being the strongest.
 */
export async function findAgain(
  fields: FieldClient,
  signals: Signals,
  earlier: readonly KeyedFindings[],
  earlierKeys: readonly string[],
): Promise<KeyedFindings[]> {
  const [present, known] = [new Set(signals.sourceKeys), new Set(earlierKeys)];
  const added = signals.sources.filter((_, i) => !known.has(signals.sourceKeys[i]));
  const standing = earlier.filter((block) => !restsOnSourceGone(block, present));
  const rivals = added.length > 0 ? await fields.levels(added, standing.map(rivalFloors)) : undefined;
  const untouched = new Set(standing.filter((_, i) => !rivals?.[i].offsets.length));

  const touched = earlier.filter((block) => !untouched.has(block));
  const renewed = await findInterference(
    fields,
    signals,
    touched.map(({ wanted }) => wanted),
  );
  return earlier.map((block) => (untouched.has(block) ? block : renewed[touched.indexOf(block)]));
}

function restsOnSourceGone(
  { nuisance, exactNuisance, sourceKeys }: KeyedFindings,
  present: ReadonlySet<string>,
): boolean {
  const isStrongest = (source: number, { offsets, sourceIndices }: BlockLevels): boolean =>
    sourceIndices.length > 0 ? sourceIndices.includes(source) : offsets.length > 0;
  return sourceKeys.some(
    (key, source) => !present.has(key) && (isStrongest(source, nuisance) || isStrongest(source, exactNuisance)),
  );
}

/** Below this a source is neither the strongest in a cell, nor near enough to be calculated exactly there. */
function rivalFloors({ wanted: { block, offsets, estimatesDbuvm }, nuisance }: BlockFindings): BlockCells {
  const floorsDbuvm = new Float32Array(offsets.length);
  for (let i = 0, next = 0; i < offsets.length; i++) {
    const hasNuisance = next < nuisance.offsets.length && nuisance.offsets[next] === offsets[i];
    floorsDbuvm[i] =
      Math.max(estimatesDbuvm[i], hasNuisance ? nuisance.levelsDbuvm[next++] : -Infinity) - 2 * EXACT_REACH_DB;
  }
  return { block, offsets, floorsDbuvm };
}
