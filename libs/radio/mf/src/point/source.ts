import type { Method, MfStation, Period } from '@doseg/act';
import type { Grid, Position } from '@doseg/grid';
import { geodesicBetween } from './geodesic';
import type { GroundMap } from './ground-map';
import { positionAt } from './path-plane';

/** A station's signal: one or both of its waves. */
export interface MfSource {
  readonly station: MfStation;
  /** Chooses the power and the pattern. The station must not be silent then. */
  readonly period: Period;
  readonly groundWave: boolean;
  readonly skyWave: boolean;
  /** Added before sources are summed, such as a protection ratio. */
  readonly offsetDb: number;
}

/** Where and how fields are computed. The map holds the `tilesUnderPaths` of every ground wave asked for. */
export interface MfSetting {
  readonly grid: Grid;
  readonly map: GroundMap;
  readonly method: Method;
}

/** Beyond this the grid's projection cannot carry the coastline. Over sea, 1 MW has long fallen below −90 dB(µV/m). */
export const GROUND_WAVE_RANGE_KM = 6000;
export const SKY_WAVE_RANGE_KM = 10_000;

/** The two ranges are measured from the middle of the grid, so that a wave counts in all its cells or in none. */
export function distanceFromMiddleKm(grid: Grid, site: Position): number {
  return geodesicBetween(site, positionAt(grid, grid.columns / 2, grid.rows / 2)).distanceKm;
}
