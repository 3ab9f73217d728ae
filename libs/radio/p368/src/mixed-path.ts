import { invalidInput, rangeFault } from '@doseg/fault';
import type { Ground } from './ground';
import { GroundWave, P368_RANGES, losslessFieldDbuvm } from './ground-wave';
import { millington } from './millington';
import type { Link } from './smooth-earth';

export interface GroundSection extends Ground {
  readonly lengthKm: number;
}

/** The ground wave at the end of a path of one or more sections, which run from the transmitter. */
export function pathFieldDbuvm(link: Link, emrpKw: number, path: readonly GroundSection[]): number {
  if (!(emrpKw > 0)) throw invalidInput('The power must be above 0 kW.');
  if (!path.every(({ lengthKm }) => lengthKm > 0)) throw invalidInput('Each section must be longer than 0 km.');
  const distanceKm = path.reduce((sum, { lengthKm }) => sum + lengthKm, 0);
  const fault = rangeFault(Number(distanceKm.toFixed(9)), P368_RANGES.distanceKm);
  if (fault !== undefined) throw invalidInput(`The path's length: ${fault}.`);

  const sections = path.map(({ lengthKm, ...ground }) => ({ lengthKm, curve: new GroundWave(link, ground) }));
  return losslessFieldDbuvm(emrpKw, distanceKm) + millington(sections).meanDb;
}
