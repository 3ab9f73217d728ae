import { type GridPlace, type Sea, countSeaSteps } from '@doseg/fm-field';
import { BEARINGS, directionOf } from './bearing';

/** The stretches of sea along the radials of one site. Each radial is followed as far as has been asked. */
export class SeaRadials {
  readonly #followed = new Uint16Array(BEARINGS);
  readonly #seaSteps = new Uint16Array(BEARINGS);
  readonly #lastSeaEnd = new Uint16Array(BEARINGS);
  /** The first step and the end of each stretch, in turn. */
  readonly #stretches = new Map<number, number[]>();

  constructor(
    readonly sea: Sea,
    readonly site: GridPlace,
  ) {}

  /** How many of a radial's first `steps` steps are over sea. */
  seaSteps(bearing: number, steps: number): number {
    if (this.#followed[bearing] < steps) this.#follow(bearing, steps);
    let count = this.#seaSteps[bearing];
    if (steps >= this.#lastSeaEnd[bearing]) return count;
    const stretches = this.#stretches.get(bearing) ?? [];
    for (let i = stretches.length - 2; i >= 0 && stretches[i + 1] > steps; i -= 2) {
      count -= stretches[i + 1] - Math.max(stretches[i], steps);
    }
    return count;
  }

  #follow(bearing: number, steps: number): void {
    const { east, south } = directionOf(bearing);
    const ray = { x: this.site.x, y: this.site.y, east, south };
    this.#seaSteps[bearing] += countSeaSteps(this.sea, ray, this.#followed[bearing], steps, (first, end) => {
      const stretches = this.#stretches.get(bearing) ?? [];
      if (stretches.at(-1) === first) stretches[stretches.length - 1] = end;
      else stretches.push(first, end);
      this.#stretches.set(bearing, stretches);
      this.#lastSeaEnd[bearing] = end;
    });
    this.#followed[bearing] = steps;
  }
}
