import { invalidInput } from '@doseg/fault';
import type { Window } from '@doseg/grid';
import type { Lattice } from './lattice';
import { mapBounds, windowTouching } from './resample/mapping';
import { DEGREES_TO_METRES, REGION, metresToCells } from './resample/placement';

/** Longitudes and latitudes in WGS 84 degrees. */
export interface Box {
  readonly west: number;
  readonly south: number;
  readonly east: number;
  readonly north: number;
}

/** Slovenia, and the land around it from which interference comes. */
export const SLOVENIA_AND_AROUND: Box = { west: 12, south: 44.5, east: 17.5, north: 47.6 };

export function checkBox({ west, south, east, north }: Box): void {
  const place = `The box ${west},${south},${east},${north}`;
  if (!(west < east && south < north)) throw invalidInput(`${place} is empty. Give WEST,SOUTH,EAST,NORTH.`);
  const { minX, minY, maxX, maxY } = REGION;
  if (west < minX || east > maxX || south < minY || north > maxY) {
    throw invalidInput(`${place} is not within ${minX}–${maxX}° E and ${minY}–${maxY}° N. Give WEST,SOUTH,EAST,NORTH.`);
  }
}

/** The rectangle of cells around a box. */
export function windowOfBox({ west, south, east, north }: Box, lattice: Lattice): Window {
  const toCells = metresToCells(lattice);
  const bounds = { minX: west, minY: south, maxX: east, maxY: north };
  return windowTouching(mapBounds((x, y) => toCells(...DEGREES_TO_METRES(x, y)), bounds));
}
