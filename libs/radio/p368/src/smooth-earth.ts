import { Complex, ONE } from './complex';
import type { Ground } from './ground';

const LIGHT_KM_PER_S = 299_792.458;
const VACUUM_PERMITTIVITY_F_PER_M = 8.854187817e-12;

/** What stays the same along a path, whatever its ground. The polarisation is vertical. */
export interface Link {
  readonly frequencyKhz: number;
  /** At the surface, in N-units. */
  readonly refractivityN: number;
  /** Above the ground; 0 when left out. */
  readonly transmitterHeightM?: number;
  readonly receiverHeightM?: number;
}

/** One ground at one frequency, in the symbols of NTIA Report 99-368. Lengths are in km. */
export interface SmoothEarth {
  /** The wavenumber. */
  readonly k: number;
  /** The Earth's effective radius. */
  readonly a: number;
  /** ν = (k a/2)^(1/3). */
  readonly nu: number;
  /** Δ, the normalised surface impedance. */
  readonly delta: Complex;
  /** q = −jνΔ. */
  readonly q: Complex;
  /** Of those antennas that are above the ground. */
  readonly heightsKm: readonly number[];
}

export function smoothEarth(link: Link, { conductivityMsPerM, permittivity }: Ground): SmoothEarth {
  const { frequencyKhz, refractivityN, transmitterHeightM = 0, receiverHeightM = 0 } = link;
  const omega = 2 * Math.PI * frequencyKhz * 1000;
  const k = omega / LIGHT_KM_PER_S;
  const a = 6370 / (1 - 0.04665 * Math.exp(0.005577 * refractivityN));
  const nu = Math.cbrt((k * a) / 2);
  const eta = new Complex(permittivity, -conductivityMsPerM / 1000 / (omega * VACUUM_PERMITTIVITY_F_PER_M));
  const delta = eta.minus(ONE).sqrt().over(eta);
  const heightsKm = [transmitterHeightM, receiverHeightM].filter((metres) => metres > 0).map((metres) => metres / 1000);
  return { k, a, nu, delta, q: new Complex(0, -nu).times(delta), heightsKm };
}
