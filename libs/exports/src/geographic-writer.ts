import type { Ring } from '@doseg/grid';
import { ByteWriter, DEGREES_BYTES, putDegrees } from './byte-writer';
import { type Feature, countPoints } from './feature';
import { QuickPositions } from './quick-position';

/**
 * A straight line on the grid curves in longitude and latitude: by some 200 m over 100 km, and 0.1 m over this length.
 * No contour passes within 0.25 m of a cell's centre, or within 5 m of a vertex that it does not touch.
 */
const LONGEST_STEP_M = 2000;

const COMMA = 44;
const USUAL_BYTES_A_POINT = 25;

/** Text with the rings of some features written in WGS 84. */
export class GeographicWriter extends ByteWriter {
  readonly #positions = new QuickPositions();

  constructor(features: readonly Feature[]) {
    super(4096 + USUAL_BYTES_A_POINT * countPoints(features));
  }

  /** Its points as `longitude,latitude`, with `separator` between them, and more points along its long edges. */
  ring(ring: Ring, separator: string): void {
    this.#point(ring[0], ring[1], '');
    for (let i = 2; i < ring.length; i += 2) {
      const eastM = ring[i] - ring[i - 2];
      const northM = ring[i + 1] - ring[i - 1];
      const steps = Math.ceil(Math.sqrt(eastM * eastM + northM * northM) / LONGEST_STEP_M);
      for (let left = steps - 1; left >= 0; left--) {
        this.#point(ring[i] - (eastM * left) / steps, ring[i + 1] - (northM * left) / steps, separator);
      }
    }
  }

  #point(eastingM: number, northingM: number, lead: string): void {
    this.reserve(lead.length + 2 * DEGREES_BYTES + 1);
    const { longitude, latitude } = this.#positions.at(eastingM, northingM);
    const { bytes } = this;
    let at = this.length;
    for (let i = 0; i < lead.length; i++) bytes[at++] = lead.charCodeAt(i);
    at = putDegrees(bytes, at, longitude);
    bytes[at] = COMMA;
    this.length = putDegrees(bytes, at + 1, latitude);
  }
}
