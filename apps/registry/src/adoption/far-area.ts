import { type Station, Verdict } from '@doseg/act';
import type { VerdictRaster } from '@doseg/evaluation';
import {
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
  if (distanceKm > FAR_KM)
    return `the area is far from the transmitter of ${station.id}, ${Math.round(distanceKm)} km away. Check the station and the coordinate system.`;
  return isEmpty ? `the area of ${station.id} holds the centre of no cell of the territory.` : undefined;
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
