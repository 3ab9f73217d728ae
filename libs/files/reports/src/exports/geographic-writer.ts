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
const USUAL_BYTES_PER_POINT = 25;

/** Text with the rings of some features written in WGS 84. */
export class GeographicWriter extends ByteWriter {
  readonly #positions = new QuickPositions();

  constructor(features: readonly Feature[]) {
    super(4096 + USUAL_BYTES_PER_POINT * countPoints(features));
  }

  /** Its points as `longitude,latitude`, with `separator` between them, and more points along its long edges. */
  ring(ring: Ring, separator: string): void {
    for (let i = 0; i < ring.length; i += 2) {
      const eastM = i > 0 ? ring[i] - ring[i - 2] : 0;
      const northM = i > 0 ? ring[i + 1] - ring[i - 1] : 0;
      const steps = Math.ceil(Math.sqrt(eastM * eastM + northM * northM) / LONGEST_STEP_M) || 1;
      this.reserve(steps * (separator.length + 2 * DEGREES_BYTES + 1));
      const { bytes } = this;
      let at = this.length;
      for (let left = steps - 1; left >= 0; left--) {
        const place = this.#positions.at(ring[i] - (eastM * left) / steps, ring[i + 1] - (northM * left) / steps);
        if (i > 0) for (let k = 0; k < separator.length; k++) bytes[at++] = separator.charCodeAt(k);
        at = putDegrees(bytes, at, place.longitude);
        bytes[at] = COMMA;
        at = putDegrees(bytes, at + 1, place.latitude);
      }
      this.length = at;
    }
  }
}
