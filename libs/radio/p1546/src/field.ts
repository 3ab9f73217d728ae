import {
  clearanceCorrectionDb,
  locationsDb,
  receiverHeightDb,
  transmitterClutterDb,
  troposcatterBaseDbuvm,
  troposcatterDbuvm,
} from './corrections';
import { Curves } from './curves';
import { freeSpaceDbuvm, logInterpolate, maximumDbuvm, slopeDistanceKm } from './formulas';
import type { PathInputs } from './inputs';

type StepName =
  | 'curve'
  | 'frequency'
  | 'time'
  | 'mixed-path'
  | 'clearance-angle'
  | 'troposcatter'
  | 'receiver-height'
  | 'transmitter-clutter'
  | 'slope'
  | 'short-path'
  | 'locations'
  | 'maximum'
  | 'power';

/** Told the field after each step that applies. */
export type StepListener = (name: StepName, fieldDbuvm: number) => void;

const FREE_SPACE_KM = 0.04;

/**
 * The field strength by ITU-R P.1546-6, in the order of its Annex 6.
 * `curves` must be for the path's frequency, time and sea; pass them to save making them for every path.
 */
export function predictFieldDbuvm(
  path: PathInputs,
  onStep?: StepListener,
  curves = new Curves(path.frequencyMhz, path.timePercent, path.seaType),
): number {
  const { frequencyMhz, timePercent, distanceKm, h1M, riseM } = path;
  const seaShare = path.seaKm > 0 ? Math.min(1, path.seaKm / distanceKm) : 0;
  const maxDbuvm = maximumDbuvm(distanceKm, riseM, seaShare, timePercent);
  const curveKm = Math.max(distanceKm, 1);
  let field = 0;
  const step = (name: StepName, fieldDbuvm: number): void => {
    field = fieldDbuvm;
    onStep?.(name, field);
  };

  if (onStep) {
    const surface = seaShare === 1 ? curves.sea : curves.land;
    step('curve', surface.rarer.nominalDbuvm(curveKm, h1M, maxDbuvm));
    step('frequency', surface.rarer.fieldDbuvm(curveKm, h1M, maxDbuvm));
    step('time', surface.fieldDbuvm(curveKm, h1M, maxDbuvm));
  }
  step('mixed-path', curves.fieldDbuvm(curveKm, h1M, seaShare, maxDbuvm));
  if (path.clearanceAngleDeg !== undefined) {
    step('clearance-angle', field + clearanceCorrectionDb(frequencyMhz, path.clearanceAngleDeg));
  }
  if (path.scatterAnglesDeg !== undefined) {
    const baseDbuvm = troposcatterBaseDbuvm(frequencyMhz, timePercent);
    step('troposcatter', Math.max(field, troposcatterDbuvm(baseDbuvm, curveKm, path.scatterAnglesDeg)));
  }
  step('receiver-height', field + receiverHeightDb(path));
  if (path.transmitterClutter) {
    const { antennaHeightM, clutterM } = path.transmitterClutter;
    step('transmitter-clutter', field + transmitterClutterDb(frequencyMhz, antennaHeightM, clutterM));
  }
  step('slope', field + 20 * Math.log10(curveKm / slopeDistanceKm(curveKm, riseM)));
  if (distanceKm < 1) step('short-path', shortPathDbuvm(distanceKm, riseM, field));
  if (path.locationPercent !== undefined) step('locations', field + locationsDb(path));
  step('maximum', Math.min(field, maxDbuvm));
  step('power', field + 10 * Math.log10(path.erpKw));
  return field;
}

/** Below 1 km the field passes from free space to its value at 1 km: Annex 5 §15, eq. (38). */
function shortPathDbuvm(distanceKm: number, riseM: number, at1KmDbuvm: number): number {
  const slopeKm = slopeDistanceKm(distanceKm, riseM);
  if (distanceKm <= FREE_SPACE_KM) return freeSpaceDbuvm(slopeKm);
  const nearKm = slopeDistanceKm(FREE_SPACE_KM, riseM);
  return logInterpolate(slopeKm, nearKm, freeSpaceDbuvm(nearKm), slopeDistanceKm(1, riseM), at1KmDbuvm);
}
