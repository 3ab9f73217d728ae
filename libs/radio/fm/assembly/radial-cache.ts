// A direct-mapped cache with one entry per site and radial. Sites whose ids are equal modulo its size evict each other's entries.
import { BEARINGS } from './bearing';
import { reserve } from './workspace';

export function reserveRadialCache(sites: u32, bytesPerEntry: usize): usize {
  return reserve(sites * BEARINGS * i32(bytesPerEntry));
}

/** The address of a radial's entry. The caller must check the entry's id, since it may be another site's. */
export function entryAddress(cache: usize, sites: u32, bytesPerEntry: usize, id: u32, bearing: i32): usize {
  return cache + ((id % sites) * BEARINGS + (bearing & (BEARINGS - 1))) * u32(bytesPerEntry);
}
