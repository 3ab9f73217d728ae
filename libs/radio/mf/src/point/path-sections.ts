import type { GroundMap } from './ground-map';
import { GREATEST_BEND, type PathPlane } from './path-plane';

/** A path from the transmitter, in a plane's steps. */
export interface Path {
  readonly length: number;
  /** Its direction, as a unit vector. */
  readonly east: number;
  readonly north: number;
}

/** P.368 starts at 1 m. A cell whose centre is nearer to the mast counts as that far north of it. */
const SHORTEST_PATH = 0.01;

export function pathTo(x: number, y: number): Path {
  const length = Math.sqrt(x * x + y * y);
  return length < SHORTEST_PATH
    ? { length: SHORTEST_PATH, east: 0, north: 1 }
    : { length, east: x / length, north: y / length };
}

/** The steps whose ground is read. What is left of the path after the last whole step goes with that step. */
export function stepsOf(length: number): number {
  return Math.max(1, Math.floor(length));
}

/** A stretch of one ground, from the step at which it starts to the next one's start or the path's end. */
export interface GroundRun {
  readonly start: number;
  readonly code: number;
}

const SHORTEST_SKIP = 4;
const LONGEST_SKIP = 200;

/** The column and the row of a step's middle, and of one farther on. */
const [HERE, AHEAD] = [new Float64Array(2), new Float64Array(2)];

export function groundRuns(map: GroundMap, plane: PathPlane, { length, east, north }: Path): GroundRun[] {
  const steps = stepsOf(length);
  const runs: GroundRun[] = [];
  for (let step = 0, previous = -1, skip = 0; step < steps; step++) {
    plane.placeAt((step + 0.5) * east, (step + 0.5) * north, HERE);
    const code = map.codeAt(HERE[0], HERE[1]);
    // The longer a run has lasted, the more steps it tries to skip. Skipping over uniform ground misses nothing.
    skip = code === previous ? Math.min(2 * skip + 1, steps - 1 - step, LONGEST_SKIP) : 0;
    if (code !== previous) runs.push({ start: step, code });
    previous = code;
    for (; skip >= SHORTEST_SKIP; skip >>= 2) {
      plane.placeAt((step + skip + 0.5) * east, (step + skip + 0.5) * north, AHEAD);
      if (!map.isUniform(HERE[0], HERE[1], AHEAD[0], AHEAD[1], skip * GREATEST_BEND)) continue;
      step += skip;
      break;
    }
  }
  return runs;
}
