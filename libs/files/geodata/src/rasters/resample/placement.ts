import { invalidInput } from '@doseg/fault';
import { CELL_M, type Cell, type Window, cellCount, convertersOf, intersectWindows, toGridPoint } from '@doseg/grid';
import { type Lattice, firstCellOf } from '../lattice';
import { type Layer, type StoredBlock, applyTransform, extentOf, invertTransform } from '../layer';
import type { Source } from '../open-source';
import { type Bounds, type Mapping, boundsOfWindow, mapBounds, windowTouching, windowWithin } from './mapping';

/** How a layer lies on a lattice. Cells and pixels are both counted from a corner, so that centres are at halves. */
export interface Placement {
  readonly layer: Layer;
  /** The cells to which it can give a value. */
  readonly cover: Window;
  /** Set if its pixels are the cells themselves. */
  readonly firstCell?: Cell;
  readonly toPixel: Mapping;
  readonly toCell: Mapping;
  /** How many pixels a cell spans along the layer's rows, and along its columns. */
  readonly pixelsPerCell: readonly [number, number];
}

/** Longitudes and latitudes beyond which D96/TM is of no use. What lies wholly outside is ignored. */
export const REGION: Bounds = { minX: 0, minY: 36, maxX: 30, maxY: 56 };

export const DEGREES_TO_METRES: Mapping = (longitude, latitude) => {
  const { eastingM, northingM } = toGridPoint({ latitude, longitude });
  return [eastingM, northingM];
};

export function metresToCells({ westM, northM }: Lattice): Mapping {
  return (eastingM, northingM) => [(eastingM - westM) / CELL_M, (northM - northingM) / CELL_M];
}

/** The layers of a source that lie in the region. If none does, its coordinate system is likely wrong. */
export async function placeSource({ layers }: Source, lattice: Lattice): Promise<Placement[]> {
  const placements: Placement[] = [];
  for (const layer of layers) {
    const placement = await placeLayer(layer, lattice);
    if (placement) placements.push(placement);
  }
  if (placements.length > 0) return placements;
  const [{ name, epsg, transform }] = layers;
  throw invalidInput(
    `${name}: in EPSG:${epsg} its corner (${transform[0]}, ${transform[3]}) is far from Slovenia. ` +
      'Check its coordinate system (CRS), and that eastings come before northings.',
  );
}

/** `REGION` in D96/TM, rounded outwards. */
const REGION_M: Bounds = { minX: -860_000, minY: -1_020_000, maxX: 1_860_000, maxY: 1_320_000 };

async function placeLayer(layer: Layer, lattice: Lattice): Promise<Placement | undefined> {
  const { toGrid, fromGrid } = await convertersOf(layer.epsg);
  const cellOfMetres = metresToCells(lattice);
  const pixelOfMetres: Mapping = (eastingM, northingM) =>
    invertTransform(layer.transform, ...fromGrid({ eastingM, northingM }));
  const toPixel: Mapping = (x, y) => pixelOfMetres(lattice.westM + x * CELL_M, lattice.northM - y * CELL_M);
  const toCell: Mapping = (x, y) => {
    const { eastingM, northingM } = toGrid(...applyTransform(layer.transform, x, y));
    return cellOfMetres(eastingM, northingM);
  };

  const near = intersectWindows(extentOf(layer), windowTouching(mapBounds(pixelOfMetres, REGION_M)));
  if (!(cellCount(near) > 0)) return undefined;
  const firstCell = firstCellOf(layer, lattice);
  if (firstCell) {
    return { layer, firstCell, toPixel, toCell, cover: { ...extentOf(layer), ...firstCell }, pixelsPerCell: [1, 1] };
  }
  const [x, y] = toCell(near.column + near.columns / 2, near.row + near.rows / 2);
  const [here, east, south] = [toPixel(x, y), toPixel(x + 1, y), toPixel(x, y + 1)];
  const span = (axis: number): number =>
    Number(Math.hypot(east[axis] - here[axis], south[axis] - here[axis]).toFixed(9));
  const cover = windowWithin(mapBounds(toCell, boundsOfWindow(near)));
  return { layer, toPixel, toCell, cover, pixelsPerCell: [span(0), span(1)] };
}

/** For a placement with a first cell. */
export function readCells(layer: Layer, firstCell: Cell, window: Window): Promise<Float32Array> {
  return layer.read(fromCell(firstCell, window));
}

/** Answers only where the placement's pixels are the cells. */
export async function readStoredCells(
  { layer, firstCell }: Placement,
  window: Window,
): Promise<StoredBlock | undefined> {
  return firstCell && layer.readStored?.(fromCell(firstCell, window));
}

function fromCell({ column, row }: Cell, window: Window): Window {
  return { ...window, column: window.column - column, row: window.row - row };
}
