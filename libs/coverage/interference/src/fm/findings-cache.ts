import type { SiteReport } from '@doseg/fm';
import { LRUCache } from 'lru-cache';
import type { KeyedFindings } from './block-findings';
import { type PackedFindings, bytesOfPacked, packFindings, unpackFindings } from './packed-findings';

/** All that was found for one wanted station, against the sources of its latest judgement. */
export interface StationFindings {
  readonly blocks: readonly KeyedFindings[];
  readonly cellsWithoutTerrain: number;
  readonly sourceKeys: readonly string[];
  /** The terrain at the wanted station's site and at each interferer's, by position. */
  readonly sites: ReadonlyMap<string, SiteReport>;
}

type CachedFindings = Omit<StationFindings, 'blocks'> & { readonly blocks: readonly PackedFindings[] };

const BYTES_PER_SOURCE = 300;

/** Caches findings between judgements, so that a licence change costs only the blocks that it touches. It never changes a result. */
export class FindingsCache {
  readonly #cache: LRUCache<string, CachedFindings>;
  /** Most blocks come back unchanged, and need not be packed again. */
  readonly #packed = new WeakMap<KeyedFindings, PackedFindings>();

  constructor(maxBytes: number) {
    this.#cache = new LRUCache({
      maxSize: maxBytes,
      sizeCalculation: ({ blocks, sourceKeys }) =>
        blocks.reduce((bytes, block) => bytes + bytesOfPacked(block), BYTES_PER_SOURCE * (sourceKeys.length + 1)),
    });
  }

  get(key: string): StationFindings | undefined {
    const cached = this.#cache.get(key);
    if (!cached) return undefined;
    const blocks = cached.blocks.map(unpackFindings);
    blocks.forEach((block, i) => this.#packed.set(block, cached.blocks[i]));
    return { ...cached, blocks };
  }

  set(key: string, findings: StationFindings): void {
    const blocks = findings.blocks.map((block) => this.#packed.get(block) ?? packFindings(block));
    this.#cache.set(key, { ...findings, blocks });
  }
}
