import { technicalParameters } from '@doseg/act';
import { sha256 } from '@doseg/file-io';
import type { Source } from '@doseg/fm';
import { LRUCache } from 'lru-cache';
import { type BlockFindings, type InterfererChange, REMOVED } from './block-findings';

/** All that was found for one wanted signal, against the interferers of its latest judgement. */
interface AreaFindings {
  readonly blocks: readonly BlockFindings[];
  readonly cellsWithoutTerrain: number;
  readonly interfererKeys: readonly string[];
}

/** Findings by wanted signal, so that a licence change costs only the cells that it touches. It never changes a result. */
export type FindingsCache = LRUCache<string, AreaFindings>;

/** Enough for a country like Slovenia. */
const CACHE_BYTES = 96 << 20;
const BYTES_PER_OBJECT = 600;

export function createFindingsCache(): FindingsCache {
  return new LRUCache({
    maxSize: CACHE_BYTES,
    sizeCalculation: ({ blocks, interfererKeys }) =>
      blocks.reduce(
        (bytes, { limiters, thresholdSteps }) => bytes + limiters.byteLength + thresholdSteps.length + BYTES_PER_OBJECT,
        BYTES_PER_OBJECT + interfererKeys.join().length,
      ),
  });
}

/** The same for two sources with the same id and the same levels. */
export function sourceKey({ station, timePercent, offsetDb }: Source): string {
  return sha256(JSON.stringify([technicalParameters(station), timePercent, offsetDb]));
}

/** Undefined if the earlier findings cannot be updated: of equal levels the first counts, so the order must be the same. */
export function changeBetween(earlierKeys: readonly string[], keys: readonly string[]): InterfererChange | undefined {
  const numbers = new Map(keys.map((key, index) => [key, index + 1]));
  const limiters = Uint16Array.from([0, ...earlierKeys.map((key) => numbers.get(key) ?? REMOVED)]);
  const kept = limiters.filter((limiter) => limiter !== REMOVED);
  if (numbers.size < keys.length || kept.some((limiter, i) => i > 0 && limiter <= kept[i - 1])) return undefined;
  const known = new Set(earlierKeys);
  return { limiters, added: [...keys.keys()].filter((index) => !known.has(keys[index])) };
}
