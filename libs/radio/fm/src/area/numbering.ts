import { LRUCache } from 'lru-cache';

/** Numbers places from 1, in the order that they come. No number is given twice, though a forgotten place gets a new one. */
export class Numbering {
  readonly #numbers = new LRUCache<string, number>({ max: 1000 });
  #last = 0;

  of(...place: number[]): number {
    const key = place.join();
    const number = this.#numbers.get(key) ?? ++this.#last;
    this.#numbers.set(key, number);
    return number;
  }
}
