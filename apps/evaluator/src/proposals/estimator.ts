import type { Station } from '@doseg/act';
import type { Extent } from './extent';
import type { Sample } from './sample';

/** Article 3 or 4 on a sample of cells. */
export interface Estimator<S extends Station = Station> {
  /** The part of a sample that a station covers among its interferers. */
  covered(wanted: S, interferers: readonly S[], sample: Sample): Promise<Extent>;
  /** The part of a sample of its covered cells that a station loses to a newcomer, on each of the newcomer's frequencies. */
  lost(wanted: S, interferers: readonly S[], sample: Sample, newcomers: readonly S[]): Promise<Extent[]>;
}
