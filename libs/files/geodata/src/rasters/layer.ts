import { type Window, cellCount, copyCells } from '@doseg/grid';
import type { Reading } from '../reading';

/**
 * Where a layer's pixels lie, in GDAL's order: x = x0 + column·xPerColumn + row·xPerRow, and likewise y.
 * Column 0, row 0 is the outer corner of the first pixel.
 */
export type Transform = readonly [
  x0: number,
  xPerColumn: number,
  xPerRow: number,
  y0: number,
  yPerColumn: number,
  yPerRow: number,
];

/** One raster as its file has it. Its cells are called pixels, to tell them from the 100 m cells of a grid. */
export interface Layer {
  /** The file, as a message names it. */
  readonly name: string;
  /** Of a supported system. */
  readonly epsg: number;
  readonly transform: Transform;
  readonly columns: number;
  readonly rows: number;
  readonly synthetic: boolean;
  /** A new array, with NaN where a pixel is missing or outside. */
  read(window: Window): Promise<Float32Array>;
  readonly readStored?: ReadStored;
}

/** Whole numbers as a file has them, or one value for them all. In an Int16Array, `INT16_MISSING` stands for NaN. */
export type StoredBlock = number | Uint8Array | Int16Array;

/** What `read` would give, but sooner. It answers only for a window that is one block of a file. */
export type ReadStored = (window: Window) => Promise<StoredBlock | undefined>;

export interface ReadOptions extends Reading {
  /** The EPSG code of files that name no coordinate system. */
  readonly epsg?: number;
}

export type Point = readonly [x: number, y: number];

export function northUp(west: number, north: number, width: number, height = width): Transform {
  return [west, width, 0, north, 0, -height];
}

export function applyTransform([x0, a, b, y0, c, d]: Transform, column: number, row: number): Point {
  return [x0 + column * a + row * b, y0 + column * c + row * d];
}

export function invertTransform([x0, a, b, y0, c, d]: Transform, x: number, y: number): Point {
  const determinant = a * d - b * c;
  return [((x - x0) * d - (y - y0) * b) / determinant, ((y - y0) * a - (x - x0) * c) / determinant];
}

export function extentOf({ columns, rows }: Pick<Layer, 'columns' | 'rows'>): Window {
  return { column: 0, row: 0, columns, rows };
}

export function missingValues(window: Window): Float32Array {
  return new Float32Array(cellCount(window)).fill(NaN);
}

/** The values of `window`, out of those of `held`. */
export function cutWindow(values: Float32Array, held: Window, window: Window): Float32Array {
  const cut = missingValues(window);
  copyCells(values, held, cut, window);
  return cut;
}
