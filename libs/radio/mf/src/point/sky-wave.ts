// The night-time sky wave of GE75, without sea gain and polarisation coupling. None of it was checked against its text.
import { type Position, RADIANS_PER_DEGREE } from '@doseg/grid';

const LIGHT_M_PER_S = 299_792_458;
const POLE_LATITUDE_RAD = 78.5 * RADIANS_PER_DEGREE;
const POLE_WEST_DEG = 69;
const TAN_37_SQUARED = Math.tan(37 * RADIANS_PER_DEGREE) ** 2;

/** Φ: the latitude about the Earth's magnetic dipole. */
export function geomagneticLatitudeDeg({ latitude, longitude }: Position): number {
  const latitudeRad = latitude * RADIANS_PER_DEGREE;
  const sine =
    Math.sin(latitudeRad) * Math.sin(POLE_LATITUDE_RAD) +
    Math.cos(latitudeRad) * Math.cos(POLE_LATITUDE_RAD) * Math.cos((POLE_WEST_DEG + longitude) * RADIANS_PER_DEGREE);
  return Math.asin(Math.min(1, sine)) / RADIANS_PER_DEGREE;
}

/** The sky wave of one mast on one frequency. */
export class SkyWave {
  readonly #constantDbuvm: number;
  readonly #frequencyKhz: number;
  readonly #basicLoss: number;
  readonly #magneticLoss: number;
  /** G, the mast's electrical height. A mast of unknown height is short. */
  readonly #mastRad: number | undefined;

  constructor(constantDbuvm: number, frequencyHz: number, mastHeightM?: number) {
    this.#constantDbuvm = constantDbuvm;
    this.#frequencyKhz = frequencyHz / 1000;
    this.#basicLoss = 1.9 * this.#frequencyKhz ** 0.15;
    this.#magneticLoss = 0.24 * this.#frequencyKhz ** 0.4;
    this.#mastRad = mastHeightM && (2 * Math.PI * mastHeightM * frequencyHz) / LIGHT_M_PER_S;
  }

  /** The E layer, or the F layer where the ray is steep enough to pass through it: f > 350 + ((2.8 d)³ + 300³)^(1/3). */
  reflectionHeightKm(distanceKm: number): number {
    const above = this.#frequencyKhz - 350;
    const along = 2.8 * distanceKm;
    return above * above * above > along * along * along + 300 ** 3 ? 220 : 100;
  }

  /** What the mast radiates towards the layer, against what it radiates along the ground. */
  verticalPatternDb(distanceKm: number, heightKm: number): number {
    const slantKm = slantDistanceKm(distanceKm, heightKm);
    const cosine = distanceKm / slantKm;
    const G = this.#mastRad;
    const factor =
      G === undefined ? cosine : (Math.cos((G * 2 * heightKm) / slantKm) - Math.cos(G)) / ((1 - Math.cos(G)) * cosine);
    // A null is taken as 100 dB deep, so that every field stays a number.
    return 20 * Math.log10(Math.max(Math.abs(factor), 1e-5));
  }

  /** The field for 300 V along the ray: 105.3 − 20 log p − k p/1000. Φ is that of the path's midpoint. */
  fieldDbuvm(distanceKm: number, heightKm: number, geomagneticDeg: number): number {
    const slantKm = slantDistanceKm(distanceKm, heightKm);
    const tangent = Math.tan(Math.min(Math.abs(geomagneticDeg), 60) * RADIANS_PER_DEGREE);
    const lossFactor = this.#basicLoss + this.#magneticLoss * (tangent * tangent - TAN_37_SQUARED);
    return this.#constantDbuvm - 20 * Math.log10(slantKm) - (lossFactor * slantKm) / 1000;
  }
}

/** p, over a flat Earth. The ray's elevation e has cos e = d/p and sin e = 2h/p. */
export function slantDistanceKm(distanceKm: number, heightKm: number): number {
  return Math.sqrt(distanceKm * distanceKm + 4 * heightKm * heightKm);
}
