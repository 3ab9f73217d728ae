// Levels that no cell of a window exceeds. Terrain at the receiver and the slope of a path can only lower them.
import { CELLS_PER_KM } from '@doseg/fm-field';
import type { Window } from '@doseg/grid';
import { curvesUpperBoundDbuvm, freeSpaceDbuvm, seaEnhancementDb, troposcatterDbuvm } from '@doseg/p1546';
import { leastValueBetween } from '@doseg/station';
import { type Sector, gridAzimuthDeg, sectorOf } from './bearing';
import { MAX_STEPS, type Signal } from './signal';

const ROUNDING_DB = 1e-6;

/**
 * Begins a signal's work on a block, and bounds it there. `lowestCellM` is the lowest ground of the block's cells.
 * Radials are read only if a rougher bound reaches the floor.
 */
export function blockBoundDbuvm(signal: Signal, block: Window, lowestCellM: number, floorDbuvm: number): number {
  const { path } = signal;
  const sector = sectorOf(path.transmitter, block);
  if (!(sector.nearest <= MAX_STEPS)) return -Infinity;
  const seaShare = path.enter(block);
  const roughDbuvm =
    boundDbuvm(signal, sector.nearest, path.roughH1M(lowestCellM), seaShare) - leastLossDb(signal, sector);
  return roughDbuvm < floorDbuvm ? roughDbuvm : patchBoundDbuvm(signal, block, lowestCellM);
}

/** The bound in a part of the block that the signal is at. */
export function patchBoundDbuvm(signal: Signal, patch: Window, lowestCellM: number): number {
  const { path } = signal;
  const sector = sectorOf(path.transmitter, patch);
  if (sector.nearest > MAX_STEPS) return -Infinity;
  if (sector.nearest < CELLS_PER_KM) return Infinity;
  const h1M = path.greatestH1M(sector, lowestCellM);
  return boundDbuvm(signal, sector.nearest, h1M, path.greatestSeaShare(sector)) - leastLossDb(signal, sector);
}

/** The bound for every cell this far or farther, in any direction and over any sea. */
export function boundBeyondDbuvm(signal: Signal, steps: number, lowestCellM: number): number {
  return boundDbuvm(signal, steps, signal.path.roughH1M(lowestCellM), 1);
}

function boundDbuvm(signal: Signal, steps: number, h1M: number, seaShare: number): number {
  if (steps < CELLS_PER_KM) return Infinity;
  const { curves } = signal.plain;
  const distanceKm = steps / CELLS_PER_KM;
  const openDbuvm = curvesUpperBoundDbuvm(curves, distanceKm, h1M, seaShare) + signal.clearance.openDb;
  const scatterDbuvm = troposcatterDbuvm(signal.scatterBaseDbuvm, distanceKm, -Infinity);
  const maxDbuvm = freeSpaceDbuvm(distanceKm) + seaShare * seaEnhancementDb(Infinity, curves.timePercent);
  return Math.min(Math.max(openDbuvm, scatterDbuvm) + signal.heightGainDb, maxDbuvm) + signal.gainDb + ROUNDING_DB;
}

function leastLossDb({ attenuationDb, path }: Signal, { first, last }: Sector): number {
  const { convergenceDeg } = path.transmitter;
  return leastValueBetween(
    attenuationDb,
    gridAzimuthDeg(first) + convergenceDeg,
    gridAzimuthDeg(last) + convergenceDeg,
  );
}
