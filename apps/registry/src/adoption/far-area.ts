import { type Station, Verdict } from '@doseg/act';
import type { VerdictRaster } from '@doseg/evaluation';
import {
  CELL_M,
  type GridPoint,
  type MultiPolygon,
  boundsOfRings,
  cellCentre,
  copyCells,
  distanceOnGridKm,
  toGridPoint,
  wholeWindow,
  windowOf,
} from '@doseg/grid';

/** An area that begins further from its transmitter, and that has no cell in common with its evaluation, is not its own. */
const FAR_KM = 30;

export interface PlacedArea {
  readonly polygons: MultiPolygon;
  readonly cells: VerdictRaster;
  readonly baseline: VerdictRaster;
}

/** Why an area cannot be that of a station, if it cannot. */
export function misplacement(station: Station, { polygons, cells, baseline }: PlacedArea): string | undefined {
  if (shareCell(cells, baseline)) return undefined;
  const site = toGridPoint(station);
  const isEmpty = !cells.verdicts.includes(Verdict.Covered);
  const distanceKm = isEmpty ? distanceToBoundsKm(site, polygons) : distanceToCellsKm(site, cells);
  if (distanceKm > FAR_KM) return farFrom(station, distanceKm);
  return isEmpty ? `the area of ${station.id} holds the centre of no cell of the territory.` : undefined;
}

/** One of several features may be an island of the area. But it is another station's if it is far from all the cells that were judged. */
export function strayFeature(station: Station, polygons: MultiPolygon, { grid }: VerdictRaster): string | undefined {
  const { west, east, south, north } = boundsOfRings(polygons.flat());
  const [eastM, southM] = [grid.westM + grid.columns * CELL_M, grid.northM - grid.rows * CELL_M];
  const gapKm =
    Math.hypot(Math.max(0, west - eastM, grid.westM - east), Math.max(0, south - grid.northM, southM - north)) / 1000;
  const distanceKm = distanceToBoundsKm(toGridPoint(station), polygons);
  return gapKm > FAR_KM && distanceKm > FAR_KM ? farFrom(station, distanceKm) : undefined;
}

function farFrom({ id }: Station, distanceKm: number): string {
  return `the area is far from the transmitter of ${id}, ${Math.round(distanceKm)} km away. Check the station and the coordinate system.`;
}

function shareCell(cells: VerdictRaster, baseline: VerdictRaster): boolean {
  const evaluated = new Uint8Array(cells.verdicts.length);
  copyCells(baseline.verdicts, windowOf(cells.grid, baseline.grid), evaluated, wholeWindow(cells.grid));
  for (let cell = 0; cell < evaluated.length; cell++)
    if (evaluated[cell] === Verdict.Covered && cells.verdicts[cell] === Verdict.Covered) return true;
  return false;
}

function distanceToCellsKm(site: GridPoint, { grid, verdicts }: VerdictRaster): number {
  let nearestKm = Infinity;
  for (let cell = 0; cell < verdicts.length; cell++) {
    if (verdicts[cell] !== Verdict.Covered) continue;
    const centre = cellCentre(grid, { column: cell % grid.columns, row: Math.floor(cell / grid.columns) });
    nearestKm = Math.min(nearestKm, distanceOnGridKm(site, centre));
  }
  return nearestKm;
}

function distanceToBoundsKm(site: GridPoint, polygons: MultiPolygon): number {
  const { west, east, south, north } = boundsOfRings(polygons.flat());
  return distanceOnGridKm(site, {
    eastingM: Math.min(Math.max(site.eastingM, west), east),
    northingM: Math.min(Math.max(site.northingM, south), north),
  });
}
