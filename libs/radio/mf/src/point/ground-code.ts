// Each kind of ground needs its own curve, and a raster may hold millions of values. A code stands for one kind.
import type { Choices } from '@doseg/act';
import { type Ground, SEA_FROM_MS_PER_M, standardPermittivity } from '@doseg/p368';

/** Land of which no map says anything. */
export const ASSUMED_LAND = 0;
/** A cell of the sea layer. */
export const SEA = 1;
const FIRST_MAPPED = 2;

/** In each decade: 1.00, 1.01 … 2.00, 2.02 … 5.00, 5.05 … 9.95. Rounding moves a value by at most 0.5 %. */
const CODES_PER_DECADE = 350;

/** For a value within `MAPPED_CONDUCTIVITY`. */
export function groundCode(conductivityMsPerM: number): number {
  let decade = 0;
  let digits = conductivityMsPerM * 10_000;
  for (; digits >= 1000; digits /= 10) decade++;
  const index = digits < 200 ? digits - 100 : digits < 500 ? digits / 2 : 150 + digits / 5;
  return FIRST_MAPPED + decade * CODES_PER_DECADE + Math.round(index);
}

export function groundOf(code: number, choices: Choices): Ground {
  if (code === SEA) return { conductivityMsPerM: choices.seaConductivityMsPerM, permittivity: choices.seaPermittivity };
  if (code === ASSUMED_LAND) {
    return { conductivityMsPerM: choices.landConductivityMsPerM, permittivity: choices.landPermittivity };
  }
  const index = (code - FIRST_MAPPED) % CODES_PER_DECADE;
  const digits = index < 100 ? index + 100 : index < 250 ? index * 2 : (index - 150) * 5;
  const conductivityMsPerM = (digits * 10 ** Math.floor((code - FIRST_MAPPED) / CODES_PER_DECADE)) / 10_000;
  const isSea = conductivityMsPerM >= SEA_FROM_MS_PER_M;
  return {
    conductivityMsPerM,
    permittivity: isSea ? choices.seaPermittivity : standardPermittivity(conductivityMsPerM),
  };
}
