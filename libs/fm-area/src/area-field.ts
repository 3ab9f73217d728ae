import { CELLS_PER_KM, type FieldChoices, PlainField, placeTransmitter, riseM } from '@doseg/fm-field';
import { CELL_M, RADIANS_PER_DEGREE, type Window } from '@doseg/grid';
import {
  MAX_DISTANCE_KM,
  curvesUpperBoundDbuvm,
  earthAngleDeg,
  freeSpaceDbuvm,
  heightGainDb,
  maximumDbuvm,
  seaEnhancementDb,
  troposcatterBaseDbuvm,
  troposcatterDbuvm,
} from '@doseg/p1546';
import { type FmStation, leastValueBetween, valueAtAzimuth } from '@doseg/station';
import * as batch from './batch';
import { gridAzimuthDeg, sectorOf } from './bearing';
import type { ClearanceScan } from './clearance-scan';
import { type ClearanceTable, LEAST_SLOPE, degOfSlope } from './clearance-table';
import { PathEstimate } from './path-estimate';
import type { SiteCache } from './site-cache';

/** A station's signal for a share of the time. Its level is its field plus the offset. */
export interface Source {
  readonly station: FmStation;
  readonly timePercent: number;
  readonly offsetDb: number;
}

export const MAX_STEPS = MAX_DISTANCE_KM * CELLS_PER_KM;
const DB_PER_NEPER = 20 / Math.LN10;
const SLOPE_PER_DEG = RADIANS_PER_DEGREE * CELL_M;

/** One source's level in many cells: the plain calculation, with radials for the transmitter's side and a pruned scan for the receiver's. */
export class AreaField {
  readonly plain: PlainField;
  readonly #offsetDb: number;
  readonly #path: PathEstimate;
  readonly #scan: ClearanceScan;
  readonly #clearance: ClearanceTable;
  readonly #attenuationDb: Float64Array;
  /** The power over 1 kW, and the offset. */
  readonly #gainDb: number;
  readonly #heightGainDb: number;
  readonly #scatterBaseDbuvm: number;

  constructor(cache: SiteCache, { station, timePercent, offsetDb }: Source, choices: FieldChoices) {
    const transmitter = placeTransmitter(cache.ground, station);
    this.plain = new PlainField(cache.ground, transmitter, timePercent, choices);
    const { frequencyMhz } = this.plain.curves;
    this.#offsetDb = offsetDb;
    this.#path = new PathEstimate(cache, transmitter);
    this.#scan = cache.scan;
    this.#clearance = cache.clearanceTable(frequencyMhz);
    this.#attenuationDb = Float64Array.from(station.attenuationDb);
    this.#gainDb = 10 * Math.log10(station.erpKw) + offsetDb;
    this.#heightGainDb = heightGainDb(frequencyMhz, choices.receiverHeightM);
    this.#scatterBaseDbuvm = troposcatterBaseDbuvm(frequencyMhz, timePercent);
  }

  exactLevelDbuvm(column: number, row: number): number {
    return this.plain.fieldDbuvm({ column, row }) + this.#offsetDb;
  }

  /** Answers the first `count` cells of the batch, which must be 1–1,000 km away. */
  estimateLevels(count: number): void {
    this.#path.estimate(count);
    this.#addGains(count);
    this.#addMaxima(count);
    this.#addCurves(count);
    this.#limitScans(count);
    this.#scan.run(count, this.plain.choices.receiverHeightM);
    this.#addClearance(count);
  }

  /**
   * No cell of the window has a higher level. `lowestCellM` is the lowest ground of its cells. Radials are read only if a
   * rougher bound reaches the floor. A block must be asked about, `isBlock`, before its parts and its cells.
   */
  upperBoundDbuvm(window: Window, isBlock: boolean, lowestCellM: number, floorDbuvm: number): number {
    const path = this.#path;
    const sector = sectorOf(path.transmitter, window);
    if (!(sector.nearest <= MAX_STEPS)) return -Infinity;
    const roughSeaShare = isBlock ? path.enter(window) : 1;
    if (sector.nearest < CELLS_PER_KM) return Infinity;

    const { convergenceDeg } = path.transmitter;
    const fromDeg = gridAzimuthDeg(sector.first) + convergenceDeg;
    const lossDb = leastValueBetween(this.#attenuationDb, fromDeg, gridAzimuthDeg(sector.last) + convergenceDeg);
    const roughDbuvm = isBlock ? this.#boundDbuvm(sector.nearest, path.roughH1M(lowestCellM), roughSeaShare) : Infinity;
    if (roughDbuvm - lossDb < floorDbuvm) return roughDbuvm - lossDb;
    return (
      this.#boundDbuvm(sector.nearest, path.greatestH1M(sector, lowestCellM), path.greatestSeaShare(sector)) - lossDb
    );
  }

  /** No cell this far (1–1,000 km) or farther has a higher level, in any direction and over any sea. */
  boundBeyondDbuvm(steps: number, lowestCellM: number): number {
    return this.#boundDbuvm(steps, this.#path.roughH1M(lowestCellM), 1);
  }

  #addGains(count: number): void {
    const pattern = this.#attenuationDb;
    const { convergenceDeg } = this.plain.transmitter;
    batch.gainDb.fill(this.#gainDb, 0, count);
    for (let cell = 0; cell < count && pattern.length > 0; cell++) {
      batch.gainDb[cell] -= valueAtAzimuth(pattern, gridAzimuthDeg(batch.bearing[cell]) + convergenceDeg);
    }
  }

  #addMaxima(count: number): void {
    const { transmitter, curves, choices } = this.plain;
    const farSeaDb = seaEnhancementDb(Infinity, curves.timePercent);
    for (let cell = 0; cell < count; cell++) {
      const distanceKm = batch.steps[cell] / CELLS_PER_KM;
      const spreadingDb = DB_PER_NEPER * Math.log(distanceKm);
      const slopeDb = slopeCorrectionDb(
        riseM(transmitter, batch.groundM[cell], choices.receiverHeightM) / (1000 * distanceKm),
      );
      const share = batch.seaShare[cell];
      const overSeaDb =
        share * farSeaDb > 0 && distanceKm < FAR_SEA_KM ? seaEnhancementDb(distanceKm, curves.timePercent) : farSeaDb;
      batch.maxDbuvm[cell] = FREE_SPACE_AT_1_KM_DBUVM - spreadingDb + slopeDb + share * overSeaDb;
      batch.scatterDbuvm[cell] = this.#scatterBaseDbuvm - spreadingDb;
      batch.heightsDb[cell] = slopeDb + this.#heightGainDb;
    }
  }

  #addCurves(count: number): void {
    const { curves } = this.plain;
    for (let cell = 0; cell < count; cell++) {
      const distanceKm = batch.steps[cell] / CELLS_PER_KM;
      batch.curveDbuvm[cell] = curves.fieldDbuvm(
        distanceKm,
        batch.h1M[cell],
        batch.seaShare[cell],
        batch.maxDbuvm[cell],
      );
    }
  }

  /** The field only falls as the clearance angle rises, so there is a slope beyond which it is below the floor. */
  #limitScans(count: number): void {
    const clearance = this.#clearance;
    for (let cell = 0; cell < count; cell++) {
      const neededDbuvm = batch.floorDbuvm[cell] - batch.gainDb[cell] - batch.heightsDb[cell];
      const openDbuvm = batch.curveDbuvm[cell] + clearance.openDb;
      const scatterDbuvm = batch.scatterDbuvm[cell];
      batch.slope[cell] = LEAST_SLOPE;
      batch.slopeLimit[cell] = clearance.slopeLosing(openDbuvm - neededDbuvm);
      if (scatterDbuvm < neededDbuvm || scatterDbuvm < batch.curveDbuvm[cell] + clearance.leastDb) continue;
      this.#path.estimateAngle(cell);
      // The troposcatter floor is at its highest up to this angle, and then loses 10 dB a degree.
      const kneeDeg = -earthAngleDeg(batch.steps[cell] / CELLS_PER_KM) - batch.transmitterAngleDeg[cell];
      batch.slopeLimit[cell] = Math.max(
        batch.slopeLimit[cell],
        slopeAtLeast(kneeDeg + (scatterDbuvm - neededDbuvm) / 10),
      );
      if (scatterDbuvm > openDbuvm) batch.slope[cell] = Math.min(LEAST_SLOPE, -slopeAtLeast(-kneeDeg));
    }
  }

  /** A cell whose θeff1 was not asked for has a troposcatter floor too low to matter. */
  #addClearance(count: number): void {
    for (let cell = 0; cell < count; cell++) {
      const slope = batch.slope[cell];
      batch.levelDbuvm[cell] = -Infinity;
      if (slope > batch.slopeLimit[cell]) continue;
      let fieldDbuvm = batch.curveDbuvm[cell] + this.#clearance.correctionDb(slope);
      if (batch.scatterDbuvm[cell] > fieldDbuvm && !Number.isNaN(batch.transmitterAngleDeg[cell])) {
        const angleDeg =
          earthAngleDeg(batch.steps[cell] / CELLS_PER_KM) + batch.transmitterAngleDeg[cell] + degOfSlope(slope);
        fieldDbuvm = Math.max(fieldDbuvm, batch.scatterDbuvm[cell] - 10 * Math.max(0, angleDeg));
      }
      batch.levelDbuvm[cell] = Math.min(fieldDbuvm + batch.heightsDb[cell], batch.maxDbuvm[cell]) + batch.gainDb[cell];
    }
  }

  /** Terrain at the receiver and the slope of the path can only lower this. */
  #boundDbuvm(steps: number, h1M: number, seaShare: number): number {
    const { curves } = this.plain;
    const distanceKm = steps / CELLS_PER_KM;
    const openDbuvm = curvesUpperBoundDbuvm(curves, distanceKm, h1M, seaShare) + this.#clearance.openDb;
    const scatterDbuvm = troposcatterDbuvm(this.#scatterBaseDbuvm, distanceKm, -Infinity);
    const maxDbuvm = freeSpaceDbuvm(distanceKm) + seaShare * seaEnhancementDb(Infinity, curves.timePercent);
    return Math.min(Math.max(openDbuvm, scatterDbuvm) + this.#heightGainDb, maxDbuvm) + this.#gainDb + ROUNDING_DB;
  }
}

/** From here on the sea's enhancement is within 0.001 dB of its limit. */
const FAR_SEA_KM = 80;
const ROUNDING_DB = 1e-6;
const FREE_SPACE_AT_1_KM_DBUVM = maximumDbuvm(1, 0, 0, 50);

/** 20 log(d / slope distance) for a path that rises by this share of its length. */
function slopeCorrectionDb(gradient: number): number {
  const square = gradient * gradient;
  return (-DB_PER_NEPER / 2) * (square < 0.01 ? square * (1 - square / 2) : Math.log(1 + square));
}

/** A slope no less than that of the angle, without a tangent. */
function slopeAtLeast(angleDeg: number): number {
  if (angleDeg <= 0) return angleDeg * SLOPE_PER_DEG;
  return angleDeg < 40 ? angleDeg * SLOPE_PER_DEG * (1 + (angleDeg * RADIANS_PER_DEGREE) ** 2 / 2) : Infinity;
}
