import { type Ring, toPosition } from '@doseg/grid';
import type { ByteWriter } from './byte-writer';

/**
 * A straight line on the grid curves in longitude and latitude: by 200 m over 100 km, and by 0.1 m over this length.
 * No contour passes within 0.25 m of a cell's centre, or within 5 m of a ring that it does not touch.
 */
const LONGEST_STEP_M = 2000;

/** Writes a ring as `longitude,latitude` pairs with `separator` between them, adding points along its long edges. */
export function writeGeographicRing(out: ByteWriter, ring: Ring, separator: string): void {
  for (let i = 0; i < ring.length - 2; i += 2) {
    const eastM = ring[i + 2] - ring[i];
    const northM = ring[i + 3] - ring[i + 1];
    const steps = Math.ceil(Math.sqrt(eastM * eastM + northM * northM) / LONGEST_STEP_M);
    for (let step = 0; step < steps; step++) {
      writePoint(out, ring[i] + (eastM * step) / steps, ring[i + 1] + (northM * step) / steps);
      out.ascii(separator);
    }
  }
  writePoint(out, ring[0], ring[1]);
}

function writePoint(out: ByteWriter, eastingM: number, northingM: number): void {
  const { longitude, latitude } = toPosition({ eastingM, northingM });
  out.degrees(longitude);
  out.ascii(',');
  out.degrees(latitude);
}
