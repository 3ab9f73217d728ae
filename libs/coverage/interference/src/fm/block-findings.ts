// Asks the propagation service for the levels in a batch of blocks. For blocks judged before, it asks only for what changed.
import type { FieldClient } from '@doseg/api';
import type { BlockCells, BlockLevels, Source } from '@doseg/fm';
import type { BlockPart } from '@doseg/grid';
import {
  type BlockFindings,
  DOUBT_DB,
  EXACT_WITHIN_DB,
  type WantedCells,
  doubtfulCells,
  interferenceThresholds,
} from './block-verdicts';

export interface Signals {
  readonly wanted: Source;
  readonly minimumDbuvm: number;
  readonly sources: readonly Source[];
  /** One per source: equal keys give equal levels. */
  readonly sourceKeys: readonly string[];
}

/** A block's findings, whose source indices are indices into `sourceKeys`. */
export interface KeyedFindings extends BlockFindings {
  readonly sourceKeys: readonly string[];
}

/** Estimates the wanted field, and keeps the blocks in which it may reach the minimum. */
export async function findWanted(
  fields: FieldClient,
  signals: Signals,
  blocks: readonly BlockPart[],
): Promise<WantedCells[]> {
  const requested = blocks.map((cells) => ({ ...cells, thresholdsDbuvm: signals.minimumDbuvm - DOUBT_DB }));
  const estimates = await fields.levels([signals.wanted], requested);
  return estimates
    .map(({ offsets, levelsDbuvm }, i) => ({
      block: blocks[i].block,
      offsets,
      estimatesDbuvm: levelsDbuvm as Float32Array,
    }))
    .filter(({ offsets }) => offsets.length > 0);
}

/** Estimates the nuisance where it could matter, and then computes both fields exactly where the verdict is in doubt. */
export async function findInterference(
  fields: FieldClient,
  signals: Signals,
  wanted: readonly WantedCells[],
): Promise<KeyedFindings[]> {
  const { sources, sourceKeys, minimumDbuvm } = signals;
  const nuisance = await fields.levels(sources, wanted.map(interferenceThresholds));
  const doubts = wanted.map((cells, i) => doubtfulCells(cells, nuisance[i], minimumDbuvm));
  const wantedInDoubt = doubts.map((doubt) => doubt.wanted);
  const nuisanceInDoubt = doubts.map((doubt) => doubt.nuisance);
  const [exactWanted, exactNuisance] = await Promise.all([
    fields.levels([signals.wanted], wantedInDoubt, true),
    fields.levels(sources, nuisanceInDoubt, true),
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
 * Updates findings cached for the sources `earlierKeys`, to what `findInterference` would give. The wanted field is reused.
 * So is a block's nuisance field, unless in some cell the strongest source was removed, or an added one comes close to it.
 */
export async function updateFindings(
  fields: FieldClient,
  signals: Signals,
  earlier: readonly KeyedFindings[],
  earlierKeys: readonly string[],
): Promise<KeyedFindings[]> {
  const present = new Set(signals.sourceKeys);
  const known = new Set(earlierKeys);
  const added = signals.sources.filter((_, i) => !known.has(signals.sourceKeys[i]));
  const candidates = earlier.filter((block) => !dependsOnRemovedSource(block, present));
  const addedLevels =
    added.length > 0 ? await fields.levels(added, candidates.map(thresholdsForAddedSources)) : undefined;
  const reusable = new Set(candidates.filter((_, i) => !addedLevels?.[i].offsets.length));

  const stale = earlier.filter((block) => !reusable.has(block));
  const recomputed = await findInterference(
    fields,
    signals,
    stale.map(({ wanted }) => wanted),
  );
  return earlier.map((block) => (reusable.has(block) ? block : recomputed[stale.indexOf(block)]));
}

function dependsOnRemovedSource(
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
function thresholdsForAddedSources({
  wanted: { block, offsets, estimatesDbuvm },
  nuisance,
}: BlockFindings): BlockCells {
  const thresholdsDbuvm = new Float32Array(offsets.length);
  for (let i = 0, next = 0; i < offsets.length; i++) {
    const hasNuisance = next < nuisance.offsets.length && nuisance.offsets[next] === offsets[i];
    const nuisanceDbuvm = hasNuisance ? nuisance.levelsDbuvm[next++] : -Infinity;
    thresholdsDbuvm[i] = Math.max(estimatesDbuvm[i], nuisanceDbuvm) - 2 * EXACT_WITHIN_DB;
  }
  return { block, offsets, thresholdsDbuvm };
}
