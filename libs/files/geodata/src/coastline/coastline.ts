import { type Grid, type Position, type Window, cellCentre, cellCount, toPosition, wholeWindow } from '@doseg/grid';
import { readShores } from './shore-edges';
import { type Bounds, ShoreIndex } from './shore-index';

/** A straight side of 25 km bows by under 0.2 % of its length in degrees, anywhere south of 70° N. */
const BOW_SHARE = 0.01;
const LONGEST_SIDE_CELLS = 256;

let index: ShoreIndex | undefined;

function shores(): ShoreIndex {
  return (index ??= new ShoreIndex(readShores()));
}

/** Whether the packaged coastline, which is good to about a kilometre, puts a place at sea. */
export function isSea(position: Position): boolean {
  return shores().isSea(position);
}

/** Whether a grid of at most one tile is all sea. Undefined if a shore may pass through it. */
export function isAllSea(grid: Grid): boolean | undefined {
  const whole = wholeWindow(grid);
  if (shores().edgesIn(boundsOf(grid, whole)).length > 0) return undefined;
  return isSea(toPosition(cellCentre(grid, whole)));
}

/** 1 for each cell of a grid whose centre is at sea. */
export function seaCells(grid: Grid): Uint8Array {
  const values = new Uint8Array(cellCount(grid));

  // A block that no shore passes through is all sea or all land, so only cells beside a shore are tested one by one.
  function fill(block: Window, edgesNear?: number[]): void {
    if (cellCount(block) > 1) {
      const isSmall = Math.max(block.columns, block.rows) <= LONGEST_SIDE_CELLS;
      const edges = isSmall ? shores().edgesIn(boundsOf(grid, block), edgesNear) : undefined;
      if (edges?.length !== 0) {
        for (const half of halves(block)) fill(half, edges);
        return;
      }
    }
    if (!isSea(toPosition(cellCentre(grid, block)))) return;
    for (let row = block.row; row < block.row + block.rows; row++) {
      const start = row * grid.columns + block.column;
      values.fill(1, start, start + block.columns);
    }
  }

  fill(wholeWindow(grid));
  return values;
}

function halves({ column, row, columns, rows }: Window): Window[] {
  const [across, down] = columns >= rows ? [columns >> 1, 0] : [0, rows >> 1];
  return [
    { column, row, columns: across || columns, rows: down || rows },
    { column: column + across, row: row + down, columns: columns - across, rows: rows - down },
  ];
}

/** Bounds that hold the centres of a block's cells. */
function boundsOf(grid: Grid, { column, row, columns, rows }: Window): Bounds {
  let [west, east, south, north] = [Infinity, -Infinity, Infinity, -Infinity];
  for (let corner = 0; corner < 4; corner++) {
    const cell = { column: column + (corner & 1) * (columns - 1), row: row + (corner >> 1) * (rows - 1) };
    const { longitude, latitude } = toPosition(cellCentre(grid, cell));
    west = Math.min(west, longitude);
    east = Math.max(east, longitude);
    south = Math.min(south, latitude);
    north = Math.max(north, latitude);
  }
  const bow = BOW_SHARE * Math.max(east - west, north - south);
  return { west: west - bow, east: east + bow, south: south - bow, north: north + bow };
}
