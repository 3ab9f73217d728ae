import { LRUCache } from 'lru-cache';

/**
 * One cache for all open files, so that memory does not grow with their number. A block serves the windows that are
 * read together. Their readers keep what they need, so a server would otherwise hold its terrain once more for good.
 */
const blocks = new LRUCache<string, Float32Array>({
  maxSize: 192 * 2 ** 20,
  sizeCalculation: (values) => values.byteLength + 256,
  ttl: 2000,
  ttlAutopurge: true,
  updateAgeOnGet: true,
});
/** The latest block that is too large for the cache, such as a whole file in one strip. */
let oversized: { key: string; values: Float32Array } | undefined;
let owners = 0;

/** Keeps what `decode` gives for the blocks of one file. Callers must not change it. */
export function cachedBlocks(
  decode: (block: number) => Float32Array | Promise<Float32Array>,
): (block: number) => Promise<Float32Array> {
  const owner = owners++;
  return async (block) => {
    const key = `${owner}/${block}`;
    const known = oversized?.key === key ? oversized.values : blocks.get(key);
    if (known) return known;
    const values = await decode(block);
    if (!blocks.set(key, values).has(key)) oversized = { key, values };
    return values;
  };
}
