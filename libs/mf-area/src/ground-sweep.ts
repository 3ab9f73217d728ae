// The ground wave in many cells at once. A ray turns through the cells in the order of their azimuths, and only those
// of its steps are updated that pass onto other ground. Each cell so has exactly the sections of its own path, and the
// work grows with the area swept, not with the number of sections.
import { GREATEST_BEND, type GroundCurves, type GroundMap, type PathPlane, stepsOf } from '@doseg/mf-field';
import { type Fan, turnsOf } from './fan';
import { MillingtonRay } from './millington-ray';
import { risingOrder } from './rising-order';

export interface FanAttenuation {
  /** One for each path of the fan. */
  readonly attenuationsDb: Float64Array;
  readonly crossesAssumedLand: boolean;
}

export function sweepGround(map: GroundMap, plane: PathPlane, curves: GroundCurves, fan: Fan): FanAttenuation {
  return new Sweep(map, plane, curves, fan).run();
}

/** A beam is some paths that follow each other in `#order`. */
class Sweep {
  readonly #map: GroundMap;
  readonly #plane: PathPlane;
  readonly #fan: Fan;
  readonly #turns: Float64Array;
  readonly #order: Uint32Array;
  readonly #ray: MillingtonRay;
  readonly #attenuationsDb: Float64Array;
  /** For each depth of division, the steps at which the beam may hold more than one ground. */
  readonly #openSteps: Uint32Array[];
  #crossesAssumedLand = false;

  constructor(map: GroundMap, plane: PathPlane, curves: GroundCurves, fan: Fan) {
    this.#map = map;
    this.#plane = plane;
    this.#fan = fan;
    this.#turns = turnsOf(fan);
    this.#order = risingOrder(this.#turns);
    this.#attenuationsDb = new Float64Array(fan.lengths.length);
    const steps = new Uint32Array(stepsOf(fan.longest)).map((_, step) => step);
    this.#openSteps = [steps];
    this.#ray = new MillingtonRay(
      curves,
      new Uint16Array(steps.map((step) => this.#codeAt(this.#order[0], step))),
      fan.shortest,
    );
  }

  run(): FanAttenuation {
    this.#read(0, 0);
    this.#turn(0, this.#order.length - 1, 0, this.#openSteps[0].length);
    return { attenuationsDb: this.#attenuationsDb, crossesAssumedLand: this.#crossesAssumedLand };
  }

  /** Turns the ray from the beam's first path, which has been read, to its last, reading each on the way. */
  #turn(first: number, last: number, depth: number, openCount: number): void {
    if (openCount === 0) {
      this.#read(first + 1, last);
    } else if (last - first > 2) {
      const stillOpen = this.#narrow(this.#order[first], this.#order[last], depth, openCount);
      const middle = (first + last) >> 1;
      this.#turn(first, middle, depth + 1, stillOpen);
      this.#turn(middle, last, depth + 1, stillOpen);
    } else {
      const open = this.#openSteps[depth];
      for (let next = first + 1; next <= last; next++) {
        for (let i = 0; i < openCount; i++) this.#ray.setGround(open[i], this.#codeAt(this.#order[next], open[i]));
        this.#read(next, next);
      }
    }
  }

  /** Passes on to the next depth the steps whose arc between two paths may hold more than one ground. */
  #narrow(from: number, to: number, depth: number, openCount: number): number {
    const open = this.#openSteps[depth];
    const kept = (this.#openSteps[depth + 1] ??= new Uint32Array(open.length));
    const { easts, norths } = this.#fan;
    const plane = this.#plane;
    const chord = Math.sqrt((easts[to] - easts[from]) ** 2 + (norths[to] - norths[from]) ** 2);
    // Up to a right angle, an arc of radius 1 leaves its chord by under chord²/6; the grid's scale stays below 2.
    const bulge = chord * (chord / 3 + GREATEST_BEND) + 1e-12;
    const isWide = this.#turns[to] - this.#turns[from] > 1;
    let count = 0;
    for (let i = 0; i < openCount; i++) {
      const radius = open[i] + 0.5;
      const [x0, y0, x1, y1] = [radius * easts[from], radius * norths[from], radius * easts[to], radius * norths[to]];
      const settled =
        !isWide &&
        this.#map.isUniform(
          plane.columnAt(x0, y0),
          plane.rowAt(x0, y0),
          plane.columnAt(x1, y1),
          plane.rowAt(x1, y1),
          radius * bulge,
        );
      if (!settled) kept[count++] = open[i];
    }
    return count;
  }

  #read(first: number, last: number): void {
    const { lengths } = this.#fan;
    for (let next = first; next <= last; next++) {
      const path = this.#order[next];
      this.#attenuationsDb[path] = this.#ray.attenuationDb(lengths[path]);
      this.#crossesAssumedLand ||= this.#ray.crossesAssumedLand(lengths[path]);
    }
  }

  #codeAt(path: number, step: number): number {
    const x = (step + 0.5) * this.#fan.easts[path];
    const y = (step + 0.5) * this.#fan.norths[path];
    return this.#map.codeAt(this.#plane.columnAt(x, y), this.#plane.rowAt(x, y));
  }
}
