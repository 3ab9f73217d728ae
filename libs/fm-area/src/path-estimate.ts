import { CELLS_PER_KM, type Transmitter, isAllLand, sideWithoutTerrain, transmitterSide } from '@doseg/fm-field';
import { type Window, growWindow, uniteWindows, windowAround } from '@doseg/grid';
import { MAX_H1_M } from '@doseg/p1546';
import * as batch from './batch';
import { BEARINGS, type Sector, bearingOf, gridAzimuthDeg } from './bearing';
import { degOfSlope } from './clearance-table';
import type { SeaRadials } from './sea-radials';
import { SITE_STEPS, greatestH1M } from './site';
import type { SiteCache } from './site-cache';
import { RadialTerrain, type TerrainRadials } from './terrain-radials';

/** A path between two radials that disagree is counted, and may meet this much more sea than either. */
const SEA_SHARE_SLACK = 0.1;
const COMPLETE = RadialTerrain.Complete;

/** The transmitter's side of the paths from one antenna, estimated from radials. */
export class PathEstimate {
  /** Whether the paths to the present block are known to be all on land. */
  #dry = false;
  #farAnglesDeg?: Float32Array;

  readonly #cache: SiteCache;
  readonly #terrain: TerrainRadials;
  readonly #sea: SeaRadials;
  readonly #lowestM: number;

  constructor(
    cache: SiteCache,
    readonly transmitter: Transmitter,
  ) {
    this.#cache = cache;
    this.#terrain = cache.terrainRadials(transmitter);
    this.#sea = cache.seaRadials(transmitter);
    this.#lowestM = cache.relief(transmitter).lowestM;
  }

  /** Says that the cells and sectors that follow lie in this block. Returns the greatest share of sea that they can have. */
  enter(block: Window): number {
    const { x, y } = this.transmitter;
    const between = uniteWindows(block, windowAround({ column: Math.floor(x), row: Math.floor(y) }, 0));
    // The margin holds the radials beside the outermost paths.
    this.#dry = isAllLand(
      this.#cache.ground.sea,
      growWindow(between, 3 + (Math.max(between.columns, between.rows) >> 8)),
    );
    return this.#dry ? 0 : 1;
  }

  /** Fills the batch's columns of the path and of the transmitter's side, but for θeff1. */
  estimate(count: number): void {
    const { x, y } = this.transmitter;
    for (let cell = 0; cell < count; cell++) {
      const east = batch.columns[cell] - x;
      const south = batch.rows[cell] - y;
      const steps = Math.sqrt(east * east + south * south);
      batch.steps[cell] = steps;
      batch.east[cell] = east / steps;
      batch.south[cell] = south / steps;
      batch.bearing[cell] = bearingOf(east, south);
    }
    this.#estimateHeights(count);
    if (this.#dry) batch.seaShare.fill(0, 0, count);
    else this.#sea.estimate(count);
  }

  /** No path to cells whose lowest ground is `lowestCellM` has a greater h1. It reads no radial. */
  roughH1M(lowestCellM: number): number {
    return greatestH1M(this.transmitter, Math.min(this.#lowestM, lowestCellM));
  }

  /** No estimate in the sector has a greater h1. */
  greatestH1M({ first, last, nearest }: Sector, lowestCellM: number): number {
    if (nearest < SITE_STEPS) return this.roughH1M(lowestCellM);
    let greatestM = -Infinity;
    for (let bearing = first; bearing <= last; bearing++) {
      const radial = bearing & (BEARINGS - 1);
      if (this.#terrain.kindAt(radial) !== RadialTerrain.Complete) return this.roughH1M(lowestCellM);
      greatestM = Math.max(greatestM, this.transmitter.altitudeM - this.#terrain.farMeanM[radial]);
    }
    return Math.min(MAX_H1_M, greatestM);
  }

  /** No estimate in the sector has a greater share of sea. */
  greatestSeaShare({ first, last, nearest, farthest }: Sector): number {
    let most = 0;
    for (let bearing = first; bearing <= last && !this.#dry; bearing++) {
      most = Math.max(most, this.#sea.along(bearing, farthest | 0));
    }
    return most === 0 ? 0 : Math.min(1, most / nearest + SEA_SHARE_SLACK);
  }

  /** Fills in one cell's θeff1. Only the troposcatter floor reads it, so most cells never ask. */
  estimateAngle(cell: number): void {
    if (!Number.isNaN(batch.transmitterAngleDeg[cell])) return;
    const bearing = batch.bearing[cell];
    const steps = batch.steps[cell] | 0;
    const left = bearing & (BEARINGS - 1);
    const right = (left + 1) & (BEARINGS - 1);
    const leftDeg = steps < SITE_STEPS ? this.#nearAngleDeg(left, steps) : this.#farAngleDeg(left);
    const rightDeg = steps < SITE_STEPS ? this.#nearAngleDeg(right, steps) : this.#farAngleDeg(right);
    batch.transmitterAngleDeg[cell] = leftDeg + (rightDeg - leftDeg) * (bearing - (bearing | 0));
  }

  #nearAngleDeg(bearing: number, steps: number): number {
    return degOfSlope(this.#terrain.nearSlope(bearing, steps, this.transmitter.altitudeM));
  }

  #farAngleDeg(bearing: number): number {
    const anglesDeg = (this.#farAnglesDeg ??= this.#cache.farAnglesDeg(this.transmitter));
    if (Number.isNaN(anglesDeg[bearing]))
      anglesDeg[bearing] = degOfSlope(this.#terrain.farSlope(bearing, this.transmitter.altitudeM));
    return anglesDeg[bearing];
  }

  #estimateHeights(count: number): void {
    const terrain = this.#terrain;
    const { altitudeM } = this.transmitter;
    batch.transmitterAngleDeg.fill(NaN, 0, count);
    for (let cell = 0; cell < count; cell++) {
      const bearing = batch.bearing[cell];
      const steps = batch.steps[cell];
      const left = bearing & (BEARINGS - 1);
      const right = (left + 1) & (BEARINGS - 1);
      const near = steps < SITE_STEPS;
      const complete = near
        ? terrain.nearKindAt(left) === COMPLETE && terrain.nearKindAt(right) === COMPLETE
        : terrain.kindAt(left) === COMPLETE && terrain.kindAt(right) === COMPLETE;
      if (complete) {
        const leftM = near ? terrain.nearMeanM(left, steps) : terrain.farMeanM[left];
        const rightM = near ? terrain.nearMeanM(right, steps) : terrain.farMeanM[right];
        batch.h1M[cell] = Math.min(MAX_H1_M, altitudeM - leftM - (rightM - leftM) * (bearing - (bearing | 0)));
      } else this.#takePlainly(cell, left, right);
    }
  }

  /** Where terrain is missing, h1 jumps from one path to the next, and nothing can be interpolated. */
  #takePlainly(cell: number, left: number, right: number): void {
    const { transmitter } = this;
    const azimuthDeg = gridAzimuthDeg(batch.bearing[cell]) + transmitter.convergenceDeg;
    const target = { distanceKm: batch.steps[cell] / CELLS_PER_KM, azimuthDeg, groundM: batch.groundM[cell] };
    const ray = { x: transmitter.x, y: transmitter.y, east: batch.east[cell], south: batch.south[cell] };
    const side =
      this.#terrain.kindAt(left) === RadialTerrain.None && this.#terrain.kindAt(right) === RadialTerrain.None
        ? sideWithoutTerrain(transmitter, target)
        : transmitterSide(this.#cache.ground.elevation, transmitter, ray, target);
    batch.h1M[cell] = side.h1M;
    batch.transmitterAngleDeg[cell] = side.angleDeg;
  }
}
