import {
  CELLS_PER_KM,
  type Ground,
  type Transmitter,
  type TransmitterSide,
  countSeaSteps,
  sideWithoutTerrain,
  transmitterSide,
} from '@doseg/fm-field';
import { MAX_H1_M } from '@doseg/p1546';
import { BEARINGS, type Sector, bearingOf, gridAzimuthDeg } from './bearing';
import { degOfSlope } from './clearance-table';
import type { SeaRadials } from './sea-radials';
import { SITE_STEPS, greatestH1M } from './site';
import type { SiteCache } from './site-cache';
import { RadialTerrain, type TerrainRadials, nearMeanM, nearSlope } from './terrain-radials';

/** Sea length is taken from radials while they differ by less than this share of the path's land. Else it is counted. */
const SEA_TOLERANCE = 0.003;

/** The transmitter's side of one path after another, from radials. The results are fields, so that a cell allocates nothing. */
export class PathEstimate {
  h1M = 0.5;
  azimuthDeg = 0.5;
  seaShare = 0.5;
  /** θeff1, or NaN while only its slope is known. */
  #angleDeg = 0.5;
  #slope = 0.5;

  readonly #ground: Ground;
  readonly #terrain: TerrainRadials;
  readonly #sea: SeaRadials;
  readonly #lowestM: number;

  constructor(
    cache: SiteCache,
    readonly transmitter: Transmitter,
  ) {
    const site = cache.site(transmitter);
    this.#ground = cache.ground;
    this.#terrain = cache.radials(transmitter);
    this.#sea = site.sea;
    this.#lowestM = site.relief.lowestM;
  }

  /** θeff1. Most cells never need it. */
  get angleDeg(): number {
    return Number.isNaN(this.#angleDeg) ? degOfSlope(this.#slope) : this.#angleDeg;
  }

  /** For a cell `steps` away along a unit vector, whose ground is `groundM`. */
  moveTo(east: number, south: number, steps: number, groundM: number): void {
    const bearing = bearingOf(east, south);
    const share = bearing - (bearing | 0);
    const left = bearing & (BEARINGS - 1);
    const right = (left + 1) & (BEARINGS - 1);
    const terrain = this.#terrain;
    this.azimuthDeg = gridAzimuthDeg(bearing) + this.transmitter.convergenceDeg;

    if (terrain.kindAt(left) !== RadialTerrain.Complete || terrain.kindAt(right) !== RadialTerrain.Complete) {
      const empty = terrain.kindAt(left) === RadialTerrain.None && terrain.kindAt(right) === RadialTerrain.None;
      ({ h1M: this.h1M, angleDeg: this.#angleDeg } = this.#plainSide(east, south, steps, groundM, empty));
    } else if (steps >= SITE_STEPS) {
      const { farH1M, farAngleDeg } = terrain;
      this.h1M = Math.min(MAX_H1_M, farH1M[left] + (farH1M[right] - farH1M[left]) * share);
      this.#angleDeg = farAngleDeg[left] + (farAngleDeg[right] - farAngleDeg[left]) * share;
    } else {
      this.#betweenNear(terrain.near(left), terrain.near(right), share, steps);
    }

    const leftSea = this.#sea.seaSteps(left, steps | 0);
    const rightSea = this.#sea.seaSteps(right, steps | 0);
    if (leftSea + rightSea === 0) this.seaShare = 0;
    else if (Math.abs(leftSea - rightSea) + 1 <= SEA_TOLERANCE * (steps - leftSea)) {
      this.seaShare = (leftSea + (rightSea - leftSea) * share) / steps;
    } else this.seaShare = this.#countSea(east, south, steps | 0) / steps;
  }

  /** No estimate in the sector has a greater h1. `lowestCellM` is the lowest ground of its cells. */
  greatestH1M(sector: Sector | undefined, lowestCellM: number): number {
    if (sector && sector.nearest >= SITE_STEPS) {
      let greatestM = -Infinity;
      for (let bearing = sector.first; bearing <= sector.last && !Number.isNaN(greatestM); bearing++) {
        const radial = bearing & (BEARINGS - 1);
        const complete = this.#terrain.kindAt(radial) === RadialTerrain.Complete;
        greatestM = Math.max(greatestM, complete ? this.#terrain.farH1M[radial] : NaN);
      }
      if (!Number.isNaN(greatestM)) return Math.min(MAX_H1_M, greatestM);
    }
    return greatestH1M(this.transmitter, Math.min(this.#lowestM, lowestCellM));
  }

  /** No estimate in the sector has a greater share of sea. */
  greatestSeaShare({ first, last, nearest, farthest }: Sector): number {
    let most = 0;
    for (let bearing = first; bearing <= last; bearing++) {
      most = Math.max(most, this.#sea.seaSteps(bearing & (BEARINGS - 1), farthest | 0));
    }
    // Where radials disagree a path is counted, and may meet more sea than either.
    return most === 0 ? 0 : Math.min(1, most / nearest + 0.1);
  }

  #betweenNear(left: Float32Array, right: Float32Array, share: number, steps: number): void {
    const leftMeanM = nearMeanM(left, steps);
    const meanM = leftMeanM + (nearMeanM(right, steps) - leftMeanM) * share;
    const leftSlope = nearSlope(left, steps);
    this.h1M = Math.min(MAX_H1_M, this.transmitter.altitudeM - meanM);
    this.#slope = leftSlope + (nearSlope(right, steps) - leftSlope) * share;
    this.#angleDeg = NaN;
  }

  #plainSide(east: number, south: number, steps: number, groundM: number, empty: boolean): TransmitterSide {
    const { transmitter, azimuthDeg } = this;
    const target = { distanceKm: steps / CELLS_PER_KM, azimuthDeg, groundM };
    if (empty) return sideWithoutTerrain(transmitter, target);
    return transmitterSide(
      this.#ground.elevation,
      transmitter,
      { x: transmitter.x, y: transmitter.y, east, south },
      target,
    );
  }

  #countSea(east: number, south: number, steps: number): number {
    return countSeaSteps(this.#ground.sea, { x: this.transmitter.x, y: this.transmitter.y, east, south }, 0, steps);
  }
}
