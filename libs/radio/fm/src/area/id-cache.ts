import { LRUCache } from 'lru-cache';

/** Gives each set of coordinates an id, counting from 1. No id is given twice: evicted coordinates get a new one. */
export class IdCache {
  readonly #ids = new LRUCache<string, number>({ max: 1000 });
  #last = 0;

  of(...coordinates: number[]): number {
    const key = coordinates.join();
    const id = this.#ids.get(key) ?? ++this.#last;
    this.#ids.set(key, id);
    return id;
  }
}
