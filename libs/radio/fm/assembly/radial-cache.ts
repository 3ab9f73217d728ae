// A direct-mapped cache with one entry per site and radial. Sites whose ids are equal modulo 128 evict each other's entries.
import { BEARINGS } from './bearing';
import { reserve } from './workspace';

const SITES = 128;

export function reserveRadialCache(bytesPerEntry: usize): usize {
  return reserve(SITES * BEARINGS * i32(bytesPerEntry));
}

/** The address of a radial's entry. The caller must check the entry's id, since it may be another site's. */
export function entryAddress(cache: usize, bytesPerEntry: usize, id: u32, bearing: i32): usize {
  return cache + ((id % SITES) * BEARINGS + (bearing & (BEARINGS - 1))) * u32(bytesPerEntry);
}
