import { type GridPlace, type Sea, countSeaSteps } from '@doseg/fm-field';
import * as batch from './batch';
import { BEARINGS, directionOf } from './bearing';

/** The stretches of sea along one radial, as far as it has been followed. */
class SeaRadial {
  followed = 0;
  seaSteps = 0;
  /** The first step and the end of each stretch, in turn. */
  readonly stretches: number[] = [];
}

/** Radials run this many times closer where the ordinary ones disagree. */
const FINER = 16;
/** On a shorter path a finer radial serves too few cells to be worth following. */
const FINER_FROM_STEPS = 300;
/** Radials agree when they differ by less than this share of the path's land. */
const TOLERANCE = 0.003;

/** The length of sea on paths from one site. */
export class SeaRadials {
  #radials: (SeaRadial | undefined)[] | undefined;
  readonly #finer = new Map<number, SeaRadial>();

  constructor(
    readonly sea: Sea,
    readonly site: GridPlace,
  ) {}

  /** The batch's shares of sea: from the radials on both sides if they agree, else from finer ones, else counted. */
  estimate(count: number): void {
    for (let cell = 0; cell < count; cell++) {
      const bearing = batch.bearing[cell];
      const steps = batch.steps[cell] | 0;
      const left = this.along(bearing | 0, steps);
      const right = this.along((bearing | 0) + 1, steps);
      // A path may count a step more or fewer than two radials that are equal.
      if (left + right === 0 || Math.abs(right - left) + 1 <= TOLERANCE * (steps - left)) {
        batch.seaShare[cell] = (left + (right - left) * (bearing - (bearing | 0))) / batch.steps[cell];
      } else this.#estimateClosely(cell, steps);
    }
  }

  /** How many of a whole bearing's first `steps` steps are over sea. */
  along(bearing: number, steps: number): number {
    this.#radials ??= new Array<undefined>(BEARINGS).fill(undefined);
    const radial = (this.#radials[bearing & (BEARINGS - 1)] ??= new SeaRadial());
    if (radial.followed < steps) this.#follow(radial, bearing & (BEARINGS - 1), steps);
    return seaStepsWithin(radial, steps);
  }

  /** Roughly what it holds in memory. */
  get bytes(): number {
    return (this.#radials ? 40 * BEARINGS : 0) + 200 * this.#finer.size;
  }

  #estimateClosely(cell: number, steps: number): void {
    if (steps >= FINER_FROM_STEPS) {
      const fine = batch.bearing[cell] * FINER;
      const left = this.#alongFiner(fine | 0, steps);
      const right = this.#alongFiner((fine | 0) + 1, steps);
      batch.seaShare[cell] = (left + (right - left) * (fine - (fine | 0))) / batch.steps[cell];
      if (Math.abs(right - left) <= TOLERANCE * (steps - left)) return;
    }
    const ray = { x: this.site.x, y: this.site.y, east: batch.east[cell], south: batch.south[cell] };
    batch.seaShare[cell] = countSeaSteps(this.sea, ray, 0, steps) / batch.steps[cell];
  }

  #alongFiner(fine: number, steps: number): number {
    let radial = this.#finer.get(fine);
    if (!radial) this.#finer.set(fine, (radial = new SeaRadial()));
    if (radial.followed < steps) this.#follow(radial, fine / FINER, steps);
    return seaStepsWithin(radial, steps);
  }

  #follow(radial: SeaRadial, bearing: number, steps: number): void {
    const { east, south } = directionOf(bearing);
    const { stretches } = radial;
    const known = stretches.length;
    const ray = { x: this.site.x, y: this.site.y, east, south };
    radial.seaSteps += countSeaSteps(this.sea, ray, radial.followed, steps, stretches);
    radial.followed = steps;
    if (known > 0 && stretches[known] === stretches[known - 1]) stretches.splice(known - 1, 2);
  }
}

function seaStepsWithin({ seaSteps, stretches }: SeaRadial, steps: number): number {
  let count = seaSteps;
  for (let i = stretches.length - 2; i >= 0 && stretches[i + 1] > steps; i -= 2) {
    count -= stretches[i + 1] - Math.max(stretches[i], steps);
  }
  return count;
}
