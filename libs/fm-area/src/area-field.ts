import { CELLS_PER_KM, type FieldChoices, PlainField, placeTransmitter, riseM } from '@doseg/fm-field';
import { CELL_M, RADIANS_PER_DEGREE } from '@doseg/grid';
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
import { type Sector, gridAzimuthDeg } from './bearing';
import { ClearanceScan, SCAN_STEPS } from './clearance-scan';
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
    this.#scan = new ClearanceScan(cache.ground.elevation, cache.peaks);
    this.#clearance = cache.clearanceTable(frequencyMhz);
    this.#attenuationDb = Float64Array.from(station.attenuationDb);
    this.#gainDb = 10 * Math.log10(station.erpKw) + offsetDb;
    this.#heightGainDb = heightGainDb(frequencyMhz, choices.receiverHeightM);
    this.#scatterBaseDbuvm = troposcatterBaseDbuvm(frequencyMhz, timePercent);
  }

  exactLevelDbuvm(column: number, row: number): number {
    return this.plain.fieldDbuvm({ column, row }) + this.#offsetDb;
  }

  /** The level at a cell whose ground is `groundM`. Where it is below the floor, any value below the floor may be returned. */
  levelDbuvm(column: number, row: number, groundM: number, floorDbuvm: number): number {
    const { transmitter, curves, choices, ground } = this.plain;
    const eastCells = column - transmitter.x;
    const southCells = row - transmitter.y;
    const steps = Math.sqrt(eastCells * eastCells + southCells * southCells);
    if (steps > MAX_STEPS) return -Infinity;
    if (steps < CELLS_PER_KM) return this.exactLevelDbuvm(column, row);

    const path = this.#path;
    const east = eastCells / steps;
    const south = southCells / steps;
    path.moveTo(east, south, steps, groundM);
    const distanceKm = steps / CELLS_PER_KM;
    const gainDb = this.#gainDb - valueAtAzimuth(this.#attenuationDb, path.azimuthDeg);
    const spreadingDb = DB_PER_NEPER * Math.log(distanceKm);
    const slopeDb = slopeCorrectionDb(riseM(transmitter, groundM, choices.receiverHeightM) / (steps * CELL_M));
    const overSeaDb = path.seaShare > 0 ? path.seaShare * seaEnhancementDb(distanceKm, curves.timePercent) : 0;
    const maxDbuvm = FREE_SPACE_AT_1_KM_DBUVM - spreadingDb + slopeDb + overSeaDb;
    const curveDbuvm = curves.fieldDbuvm(distanceKm, path.h1M, path.seaShare, maxDbuvm);
    const scatterDbuvm = this.#scatterBaseDbuvm - spreadingDb;

    // The field only falls as the clearance angle rises, so there is a slope beyond which it is below the floor.
    const neededDbuvm = floorDbuvm - gainDb - slopeDb - this.#heightGainDb;
    const openDbuvm = curveDbuvm + this.#clearance.openDb;
    if (openDbuvm < neededDbuvm && scatterDbuvm < neededDbuvm) return -Infinity;
    const scan = this.#scan;
    scan.slope = LEAST_SLOPE;
    scan.enough = this.#clearance.slopeLosing(openDbuvm - neededDbuvm);
    if (scatterDbuvm >= neededDbuvm) {
      // The troposcatter floor is at its highest up to this angle, and then loses 10 dB a degree.
      const kneeDeg = -earthAngleDeg(distanceKm) - path.angleDeg;
      scan.enough = Math.max(scan.enough, slopeAtLeast(kneeDeg + (scatterDbuvm - neededDbuvm) / 10));
      if (scatterDbuvm > openDbuvm) scan.slope = Math.min(LEAST_SLOPE, -slopeAtLeast(-kneeDeg));
    }
    scan.x = column - ground.elevation.window.column;
    scan.y = row - ground.elevation.window.row;
    scan.east = -east;
    scan.south = -south;
    scan.altitudeM = groundM + choices.receiverHeightM;
    const slope = scan.run(Math.min(steps | 0, SCAN_STEPS)) ? scan.slope : 0;
    if (slope > scan.enough) return -Infinity;

    let fieldDbuvm = curveDbuvm + this.#clearance.correctionDb(slope);
    if (scatterDbuvm > fieldDbuvm && scatterDbuvm >= neededDbuvm) {
      const scatterAngleDeg = Math.max(0, earthAngleDeg(distanceKm) + path.angleDeg + degOfSlope(slope));
      fieldDbuvm = Math.max(fieldDbuvm, scatterDbuvm - 10 * scatterAngleDeg);
    }
    return Math.min(fieldDbuvm + this.#heightGainDb + slopeDb, maxDbuvm) + gainDb;
  }

  /** No cell of the sector has a higher level. `lowestCellM` is the lowest ground of its cells. */
  upperBoundDbuvm(sector: Sector, lowestCellM: number): number {
    if (sector.nearest < CELLS_PER_KM) return Infinity;
    if (sector.nearest > MAX_STEPS) return -Infinity;
    const { convergenceDeg } = this.plain.transmitter;
    const [fromDeg, toDeg] = [gridAzimuthDeg(sector.first), gridAzimuthDeg(sector.last)];
    const attenuationDb = leastValueBetween(this.#attenuationDb, fromDeg + convergenceDeg, toDeg + convergenceDeg);
    const h1M = this.#path.greatestH1M(sector, lowestCellM);
    return this.#boundDbuvm(sector.nearest, h1M, this.#path.greatestSeaShare(sector)) - attenuationDb;
  }

  /** No cell this far or farther has a higher level, in any direction. It reads no radial. */
  roughBoundDbuvm(steps: number, lowestCellM: number): number {
    if (steps < CELLS_PER_KM) return Infinity;
    return steps <= MAX_STEPS ? this.#boundDbuvm(steps, this.#path.greatestH1M(undefined, lowestCellM), 1) : -Infinity;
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
