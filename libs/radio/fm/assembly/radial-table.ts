// A table remembers something about each radial of the latest sites. A newer site takes an older one's places as it needs them.
import { BEARINGS } from './bearing';
import { reserve } from './workspace';

const SITES = 128;

export function reserveRadials(bytesEach: usize): usize {
  return reserve(SITES * BEARINGS * i32(bytesEach));
}

/** The address for a radial. It may hold another site's. */
export function radialIn(table: usize, bytesEach: usize, id: u32, bearing: i32): usize {
  return table + ((id % SITES) * BEARINGS + (bearing & (BEARINGS - 1))) * u32(bytesEach);
}
