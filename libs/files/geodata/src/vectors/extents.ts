import { toGridPoint, toPosition } from '@doseg/grid';
import type { Area } from './feature';
import { walkInShortSteps } from './region';

/** The smallest box of meridians and parallels around some areas, and the smallest along the grid. */
export function extentsOf(areas: readonly Area[]): [inDegrees: Area, inMetres: Area] {
  const [degrees, metres] = [new Box(), new Box()];
  for (const ring of areas.flat()) {
    for (let i = 0; i < ring.length; i += 2) {
      const { longitude, latitude } = toPosition({ eastingM: ring[i], northingM: ring[i + 1] });
      degrees.add(longitude, latitude);
      metres.add(ring[i], ring[i + 1]);
    }
  }
  const projected: number[] = [];
  walkInShortSteps(degrees.ring(), (longitude, latitude) => {
    const { eastingM, northingM } = toGridPoint({ longitude, latitude });
    projected.push(eastingM, northingM);
  });
  return [[Float64Array.from(projected)], [metres.ring()]];
}

class Box {
  #west = Infinity;
  #east = -Infinity;
  #south = Infinity;
  #north = -Infinity;

  add(x: number, y: number): void {
    this.#west = Math.min(this.#west, x);
    this.#east = Math.max(this.#east, x);
    this.#south = Math.min(this.#south, y);
    this.#north = Math.max(this.#north, y);
  }

  ring(): Float64Array {
    const [west, east, south, north] = [this.#west, this.#east, this.#south, this.#north];
    return Float64Array.from(west <= east ? [west, south, east, south, east, north, west, north, west, south] : []);
  }
}
