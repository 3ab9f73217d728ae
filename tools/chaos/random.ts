import { createHash } from 'node:crypto';

/** Draws that depend on the seed alone. */
export class Random {
  private draws = 0;

  constructor(private readonly seed: string) {}

  /** From `min` up to, but without, `max`. */
  between(min: number, max: number): number {
    const bits = createHash('sha256').update(`${this.seed} ${this.draws++}`).digest().readUInt32BE();
    return min + ((max - min) * bits) / 2 ** 32;
  }

  chance(share: number): boolean {
    return this.between(0, 1) < share;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[Math.floor(this.between(0, items.length))];
  }
}
