import type { Station } from '@doseg/act';
import type { Extent } from './extent';
import type { OnProgress } from './progress';
import type { Sample } from './sample';

/** Article 3 or 4 on a sample of cells. */
export interface Estimator<S extends Station = Station> {
  /** The part of a sample that a station covers among those on the air, on each of its frequencies, which rise. */
  covered(variants: readonly S[], onAir: readonly Station[], sample: Sample, onProgress: OnProgress): Promise<Extent[]>;
  /** The part of a sample of its covered cells that a station loses to a newcomer, on each of the newcomer's frequencies. */
  lost(wanted: S, onAir: readonly Station[], sample: Sample, newcomers: readonly S[]): Promise<Extent[]>;
}
