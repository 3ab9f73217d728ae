// The plain calculation over a batch of cells, with radials for the transmitter's side and a pruned scan for the receiver's.
import { CELLS_PER_KM, riseM } from '@doseg/fm-field';
import { CELL_M, RADIANS_PER_DEGREE } from '@doseg/grid';
import { earthAngleDeg, freeSpaceDbuvm, seaEnhancementDb } from '@doseg/p1546';
import { valueAtAzimuth } from '@doseg/station';
import * as batch from './batch';
import { gridAzimuthDeg } from './bearing';
import { LEAST_SLOPE, degOfSlope } from './clearance-table';
import type { Signal } from './signal';

const DB_PER_NEPER = 20 / Math.LN10;
const SLOPE_PER_DEG = RADIANS_PER_DEGREE * CELL_M;
const FREE_SPACE_AT_1_KM_DBUVM = freeSpaceDbuvm(1);
/** From here on the sea's enhancement is within 0.001 dB of its limit. */
const FAR_SEA_KM = 80;

/** Answers the first `count` cells of the batch, which must be 1–1,000 km away. */
export function estimateLevels(signal: Signal, count: number): void {
  signal.path.estimate(count);
  addGains(signal, count);
  addMaxima(signal, count);
  addCurves(signal, count);
  limitScans(signal, count);
  signal.scan.run(count, signal.plain.choices.receiverHeightM);
  addClearance(signal, count);
}

function addGains(signal: Signal, count: number): void {
  const pattern = signal.attenuationDb;
  const { convergenceDeg } = signal.plain.transmitter;
  batch.gainDb.fill(signal.gainDb, 0, count);
  for (let cell = 0; cell < count && pattern.length > 0; cell++) {
    batch.gainDb[cell] -= valueAtAzimuth(pattern, gridAzimuthDeg(batch.bearing[cell]) + convergenceDeg);
  }
}

function addMaxima(signal: Signal, count: number): void {
  const { transmitter, curves, choices } = signal.plain;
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
    batch.scatterDbuvm[cell] = signal.scatterBaseDbuvm - spreadingDb;
    batch.heightsDb[cell] = slopeDb + signal.heightGainDb;
  }
}

function addCurves(signal: Signal, count: number): void {
  const { curves } = signal.plain;
  for (let cell = 0; cell < count; cell++) {
    const distanceKm = batch.steps[cell] / CELLS_PER_KM;
    batch.curveDbuvm[cell] = curves.fieldDbuvm(distanceKm, batch.h1M[cell], batch.seaShare[cell], batch.maxDbuvm[cell]);
  }
}

/** The field only falls as the clearance angle rises, so there is a slope beyond which it is below the floor. */
function limitScans(signal: Signal, count: number): void {
  const clearance = signal.clearance;
  for (let cell = 0; cell < count; cell++) {
    const neededDbuvm = batch.floorDbuvm[cell] - batch.gainDb[cell] - batch.heightsDb[cell];
    const openDbuvm = batch.curveDbuvm[cell] + clearance.openDb;
    const scatterDbuvm = batch.scatterDbuvm[cell];
    batch.slope[cell] = LEAST_SLOPE;
    batch.slopeLimit[cell] = clearance.slopeLosing(openDbuvm - neededDbuvm);
    if (scatterDbuvm < neededDbuvm || scatterDbuvm < batch.curveDbuvm[cell] + clearance.leastDb) continue;
    signal.path.estimateAngle(cell);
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
function addClearance(signal: Signal, count: number): void {
  for (let cell = 0; cell < count; cell++) {
    const slope = batch.slope[cell];
    batch.levelDbuvm[cell] = -Infinity;
    if (slope > batch.slopeLimit[cell]) continue;
    let fieldDbuvm = batch.curveDbuvm[cell] + signal.clearance.correctionDb(slope);
    if (batch.scatterDbuvm[cell] > fieldDbuvm && !Number.isNaN(batch.transmitterAngleDeg[cell])) {
      const angleDeg =
        earthAngleDeg(batch.steps[cell] / CELLS_PER_KM) + batch.transmitterAngleDeg[cell] + degOfSlope(slope);
      fieldDbuvm = Math.max(fieldDbuvm, batch.scatterDbuvm[cell] - 10 * Math.max(0, angleDeg));
    }
    batch.levelDbuvm[cell] = Math.min(fieldDbuvm + batch.heightsDb[cell], batch.maxDbuvm[cell]) + batch.gainDb[cell];
  }
}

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
