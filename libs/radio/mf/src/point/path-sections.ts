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

export function groundRuns(map: GroundMap, plane: PathPlane, { length, east, north }: Path): GroundRun[] {
  const columnAt = (step: number): number => plane.columnAt((step + 0.5) * east, (step + 0.5) * north);
  const rowAt = (step: number): number => plane.rowAt((step + 0.5) * east, (step + 0.5) * north);
  const steps = stepsOf(length);
  const runs: GroundRun[] = [];
  for (let step = 0, start = 0, previous = -1; step < steps; step++) {
    const column = columnAt(step);
    const row = rowAt(step);
    const code = map.codeAt(column, row);
    if (code !== previous) {
      runs.push({ start: step, code });
      start = step;
      previous = code;
    }
    // The longer a run has lasted, the more steps it tries to skip. Skipping over uniform ground misses nothing.
    for (let skip = Math.min(step - start, steps - 1 - step, 200); skip >= 4; skip >>= 2) {
      if (!map.isUniform(column, row, columnAt(step + skip), rowAt(step + skip), skip * GREATEST_BEND)) continue;
      step += skip;
      break;
    }
  }
  return runs;
}
