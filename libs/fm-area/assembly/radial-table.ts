// A table remembers something about each radial of the latest sites. A newer site takes an older one's places as it needs them.
import { BEARINGS } from './bearing';
import { reserve } from './workspace';

const SITES = 128;

export function reserveRadials<Radial>(): usize {
  return reserve(SITES * BEARINGS * i32(offsetof<Radial>()));
}

/** The place for a radial. It may hold another site's. */
export function radialIn<Radial>(table: usize, id: u32, bearing: i32): Radial {
  return changetype<Radial>(table + ((id % SITES) * BEARINGS + (bearing & (BEARINGS - 1))) * offsetof<Radial>());
}
