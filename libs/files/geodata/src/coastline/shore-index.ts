import type { Position } from '@doseg/grid';
import type { Shores } from './shore-edges';

/** A range of longitudes and latitudes, in degrees. */
export interface Bounds {
  readonly west: number;
  readonly east: number;
  readonly south: number;
  readonly north: number;
}

/** Each width divides the one before, so that a strip is found among the edges of a wider one. */
const STRIP_WIDTHS_DEG = [32, 2, 1 / 8];
const NARROWEST = STRIP_WIDTHS_DEG.length - 1;

/** Shores sorted into strips of longitude, each made when it is first asked for. */
export class ShoreIndex {
  readonly #strips = STRIP_WIDTHS_DEG.map(() => new Map<number, number[]>());

  constructor(private readonly shores: Shores) {}

  /** The North Pole is at sea, so a place is too if the way there crosses the shore an even number of times. */
  isSea({ latitude, longitude }: Position): boolean {
    const { longitudes: x, latitudes: y } = this.shores;
    let sea = true;
    for (const i of this.#strip(NARROWEST, longitude)) {
      if (x[i] <= longitude === x[i + 1] <= longitude) continue;
      if (y[i] + ((longitude - x[i]) / (x[i + 1] - x[i])) * (y[i + 1] - y[i]) > latitude) sea = !sea;
    }
    return sea;
  }

  /** The edges that pass through the bounds, of those given or else of all. */
  edgesIn(bounds: Bounds, among: readonly number[] = this.#edgesBetween(bounds)): number[] {
    const { west, east, south, north } = bounds;
    const { longitudes: x, latitudes: y } = this.shores;
    return among.filter((i) => {
      if (Math.max(y[i], y[i + 1]) < south || Math.min(y[i], y[i + 1]) > north) return false;
      if (Math.max(x[i], x[i + 1]) < west || Math.min(x[i], x[i + 1]) > east) return false;
      const [dx, dy] = [x[i + 1] - x[i], y[i + 1] - y[i]];
      const centreOffLine = dx * (south + north - 2 * y[i]) - dy * (west + east - 2 * x[i]);
      return Math.abs(centreOffLine) <= Math.abs(dx) * (north - south) + Math.abs(dy) * (east - west);
    });
  }

  #edgesBetween({ west, east }: Bounds): number[] {
    const width = STRIP_WIDTHS_DEG[NARROWEST];
    const first = Math.floor(west / width);
    const length = Math.floor(east / width) - first + 1;
    const strips = Array.from({ length }, (_, i) => this.#strip(NARROWEST, (first + i) * width));
    // `flat` takes ten times as long.
    return strips[0].concat(...strips.slice(1));
  }

  #strip(level: number, longitude: number): number[] {
    const width = STRIP_WIDTHS_DEG[level];
    const west = Math.floor(longitude / width) * width;
    const known = this.#strips[level].get(west);
    if (known) return known;
    const x = this.shores.longitudes;
    const wider = level === 0 ? this.shores.edges : this.#strip(level - 1, longitude);
    const strip: number[] = [];
    for (let k = 0; k < wider.length; k++) {
      const i = wider[k];
      if (Math.max(x[i], x[i + 1]) >= west && Math.min(x[i], x[i + 1]) <= west + width) strip.push(i);
    }
    this.#strips[level].set(west, strip);
    return strip;
  }
}
