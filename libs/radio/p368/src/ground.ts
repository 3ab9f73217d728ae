/** The electrical constants of a stretch of ground. */
export interface Ground {
  readonly conductivityMsPerM: number;
  /** Relative to free space. */
  readonly permittivity: number;
}

/** The conductivities that a map may hold. */
export const MAPPED_CONDUCTIVITY = { min: 0.01, max: 10_000, unit: 'mS/m' } as const;

/** A map's conductivity from which the ground is sea. */
export const SEA_FROM_MS_PER_M = 1000;

/** The standard land grounds of P.368's curves, as mS/m and permittivity. */
const STANDARD_LANDS = [
  [0.1, 3],
  [0.3, 7],
  [1, 15],
  [3, 22],
  [10, 30],
  [30, 40],
];

/** For land of which only the conductivity is known: linear in log σ between the standard grounds, constant outside. */
export function standardPermittivity(conductivityMsPerM: number): number {
  const after = STANDARD_LANDS.findIndex(([conductivity]) => conductivity > conductivityMsPerM);
  if (after <= 0) return STANDARD_LANDS[after === 0 ? 0 : STANDARD_LANDS.length - 1][1];
  const [[lower, from], [upper, to]] = STANDARD_LANDS.slice(after - 1);
  return from + ((to - from) * Math.log(conductivityMsPerM / lower)) / Math.log(upper / lower);
}
