import { LRUCache } from 'lru-cache';
import type { KeyedFindings } from './block-findings';

/** All that was found for one wanted station, against the sources of its latest judgement. */
export interface StationFindings {
  readonly blocks: readonly KeyedFindings[];
  readonly cellsWithoutTerrain: number;
  readonly sourceKeys: readonly string[];
}

/** Keeps findings between judgements, so that a licence change costs only the blocks that it touches. It never changes a result. */
export type FindingsCache = LRUCache<string, StationFindings>;

export function createFindingsCache(maxBytes: number): FindingsCache {
  return new LRUCache({ maxSize: maxBytes, sizeCalculation: bytesOf });
}

const BLOCK_OVERHEAD_BYTES = 2000;

function bytesOf({ blocks, sourceKeys }: StationFindings): number {
  const arrays = blocks.flatMap(({ wanted, nuisance, exactWanted, exactNuisance }) => [
    wanted.offsets,
    wanted.estimatesDbuvm,
    ...[nuisance, exactWanted, exactNuisance].flatMap(({ offsets, levelsDbuvm, sourceIndices }) => [
      offsets,
      levelsDbuvm,
      sourceIndices,
    ]),
  ]);
  const overhead = (blocks.length + 1) * BLOCK_OVERHEAD_BYTES + 100 * sourceKeys.length;
  return arrays.reduce((bytes, array) => bytes + array.byteLength, overhead);
}
