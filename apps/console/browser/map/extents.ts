import { Verdict } from '@doseg/act';
import { CELL_M, type Grid, type Position, toGridPoint, toPosition } from '@doseg/grid';
import type { Coordinate } from 'ol/coordinate';
import { type Extent, buffer, createEmpty, extend, extendFlatCoordinates } from 'ol/extent';
import type { Shape } from '../../src/views';

const AROUND_SITE_M = 4000;
/** A few summits far away would otherwise make a small area a dot. */
const STRAY_SHARE = 0.002;

export function coordinateOf(position: Position): Coordinate {
  const { eastingM, northingM } = toGridPoint(position);
  return [eastingM, northingM];
}

export function positionOf([eastingM, northingM]: Coordinate): Position {
  return toPosition({ eastingM, northingM });
}

export function gridExtent({ westM, northM, columns, rows }: Grid): Extent {
  return [westM, northM - rows * CELL_M, westM + columns * CELL_M, northM];
}

export function ringsExtent(rings: Shape[number]): Extent {
  return rings.reduce((extent, ring) => extendFlatCoordinates(extent, ring, 0, ring.length, 2), createEmpty());
}

export function siteExtent(site: Position, radiusM = AROUND_SITE_M): Extent {
  const centre = coordinateOf(site);
  return buffer([...centre, ...centre], radiusM);
}

/** The site, and nearly all the cells that reach the minimum field. */
export function areaExtent(site: Position, grid: Grid, verdicts: Uint8Array): Extent {
  const [inColumn, inRow] = [new Uint32Array(grid.columns), new Uint32Array(grid.rows)];
  let cells = 0;
  for (let row = 0, cell = 0; row < grid.rows; row++) {
    for (let column = 0; column < grid.columns; column++) {
      if (verdicts[cell++] < Verdict.Interfered) continue;
      inColumn[column]++;
      inRow[row]++;
      cells++;
    }
  }
  if (cells === 0) return siteExtent(site);
  const strayLines = (counts: Uint32Array): number => {
    let passed = 0;
    return counts.findIndex((count) => (passed += count) > STRAY_SHARE * cells);
  };
  const [left, top, right, bottom] = [inColumn, inRow, inColumn.toReversed(), inRow.toReversed()].map(
    (counts) => strayLines(counts) * CELL_M,
  );
  const [west, south, east, north] = gridExtent(grid);
  return extend([west + left, south + bottom, east - right, north - top], siteExtent(site));
}
