// What an administration should normally accept: GE84 §4.3.7.1.
import { isUsable } from './usable-field';

const ALWAYS_ACCEPTED_DBUVM = 54;
const ACCEPTED_RISE_DB = 0.5;
const STEPS_PER_DB = 100;
/** A cut this deep leaves nothing of any field. */
const DEEPEST_CUT_DB = 400;

/** The greatest usable field strength that is normally accepted. */
export function acceptedLimitDbuvm(referenceDbuvm = -Infinity): number {
  return Math.max(ALWAYS_ACCEPTED_DBUVM, referenceDbuvm + ACCEPTED_RISE_DB);
}

/**
 * The least cut of one nuisance field, in steps of 0.01 dB, that keeps the usable field strength to a limit.
 * Undefined when the other fields alone exceed it.
 */
export function leastCutDb(ownDbuvm: number, othersDbuvm: readonly number[], limitDbuvm: number): number | undefined {
  const suffices = (steps: number): boolean => isUsable(limitDbuvm, [...othersDbuvm, ownDbuvm - steps / STEPS_PER_DB]);
  let [tooFew, enough] = [0, DEEPEST_CUT_DB * STEPS_PER_DB];
  if (suffices(0)) return 0;
  if (!suffices(enough)) return undefined;
  while (enough - tooFew > 1) {
    const middle = (tooFew + enough) >> 1;
    if (suffices(middle)) enough = middle;
    else tooFew = middle;
  }
  return enough / STEPS_PER_DB;
}
