// ITU-R P.368-10: the ground wave over a smooth Earth of one ground.
import { type Range, invalidInput, rangeFault } from '@doseg/fault';
import { flatEarth } from './flat-earth';
import type { Ground } from './ground';
import { residueSeries } from './residue-series';
import { type Link, smoothEarth } from './smooth-earth';

/** Where the method holds. */
export const P368_RANGES = {
  frequencyKhz: { min: 10, max: 30_000, unit: 'kHz' },
  distanceKm: { min: 0.001, max: 10_000, unit: 'km' },
  heightM: { min: 0, max: 50, unit: 'm' },
  refractivityN: { min: 250, max: 400, unit: 'N-units' },
  conductivityMsPerM: { min: 0.001, max: 100_000, unit: 'mS/m' },
  permittivity: { min: 1, max: 100, unit: '' },
} as const satisfies Record<string, Range>;

/** 1 kW e.m.r.p. gives 300 mV/m at 1 km over a perfect plane. */
const FIELD_AT_1_KM_DBUVM = 109.5382;

/** The field that a power would give over a perfectly conducting plane. */
export function losslessFieldDbuvm(emrpKw: number, distanceKm: number): number {
  return FIELD_AT_1_KM_DBUVM + 10 * Math.log10(emrpKw) - 20 * Math.log10(distanceKm);
}

/** The wave over one ground at one frequency. Keep it: what does not depend on the distance is worked out once. */
export class GroundWave {
  /** The flat Earth with its correction holds below this distance, and the residue series from it. */
  readonly residueSeriesFromKm: number;
  readonly #near: (distanceKm: number) => number;
  readonly #far: (distanceKm: number) => number;

  constructor(link: Link, ground: Ground) {
    check('Frequency', link.frequencyKhz, P368_RANGES.frequencyKhz);
    check('Refractivity', link.refractivityN, P368_RANGES.refractivityN);
    check("The transmitter's height", link.transmitterHeightM ?? 0, P368_RANGES.heightM);
    check("The receiver's height", link.receiverHeightM ?? 0, P368_RANGES.heightM);
    check('Conductivity', ground.conductivityMsPerM, P368_RANGES.conductivityMsPerM);
    check('Permittivity', ground.permittivity, P368_RANGES.permittivity);
    const earth = smoothEarth(link, ground);
    this.residueSeriesFromKm = 80 / Math.cbrt(link.frequencyKhz / 1000);
    this.#near = flatEarth(earth);
    this.#far = residueSeries(earth);
  }

  /** 20 log |W|: what the ground and the Earth's curvature add to the lossless field. */
  attenuationDb(distanceKm: number): number {
    return 20 * Math.log10(distanceKm < this.residueSeriesFromKm ? this.#near(distanceKm) : this.#far(distanceKm));
  }

  fieldDbuvm(emrpKw: number, distanceKm: number): number {
    check('Distance', distanceKm, P368_RANGES.distanceKm);
    return losslessFieldDbuvm(emrpKw, distanceKm) + this.attenuationDb(distanceKm);
  }
}

function check(name: string, value: number, range: Range): void {
  const fault = rangeFault(value, range);
  if (fault !== undefined) throw invalidInput(`${name}: ${fault}.`);
}
