import type { SiteReport } from '@doseg/fm';
import { LRUCache } from 'lru-cache';
import type { KeyedFindings } from './block-findings';
import { type PackedFindings, bytesOfPacked, packFindings, unpackFindings } from './packed-findings';

/** All that was found for one wanted station, against the sources of its latest judgement. */
export interface StationFindings {
  readonly blocks: readonly KeyedFindings[];
  readonly cellsWithoutTerrain: number;
  readonly sourceKeys: readonly string[];
  /** What the terrain says of the wanted station's site and each interferer's, by their positions. */
  readonly sites: ReadonlyMap<string, SiteReport>;
}

type Kept = Omit<StationFindings, 'blocks'> & { readonly blocks: readonly PackedFindings[] };

const BYTES_PER_SOURCE = 300;

/** Keeps findings between judgements, so that a licence change costs only the blocks that it touches. It never changes a result. */
export class FindingsCache {
  readonly #kept: LRUCache<string, Kept>;
  /** Most blocks come back untouched, and need not be packed again. */
  readonly #packed = new WeakMap<KeyedFindings, PackedFindings>();

  constructor(maxBytes: number) {
    this.#kept = new LRUCache({
      maxSize: maxBytes,
      sizeCalculation: ({ blocks, sourceKeys }) =>
        blocks.reduce((bytes, block) => bytes + bytesOfPacked(block), BYTES_PER_SOURCE * (sourceKeys.length + 1)),
    });
  }

  get(key: string): StationFindings | undefined {
    const kept = this.#kept.get(key);
    if (!kept) return undefined;
    const blocks = kept.blocks.map(unpackFindings);
    blocks.forEach((block, i) => this.#packed.set(block, kept.blocks[i]));
    return { ...kept, blocks };
  }

  set(key: string, findings: StationFindings): void {
    const blocks = findings.blocks.map((block) => this.#packed.get(block) ?? packFindings(block));
    this.#kept.set(key, { ...findings, blocks });
  }
}
