import { type GeneralisedContour, Verdict } from '@doseg/act';
import {
  type Grid,
  type MultiPolygon,
  type Raster,
  type Runs,
  cellsToKm2,
  countCells,
  runsOf,
  subtract,
  windowOf,
} from '@doseg/grid';
import { exactContour } from './exact-contour';
import { generalisedContour } from './generalised-contour';

/** A set of cells of a grid, with its exact contour. */
export interface TracedCells {
  readonly cells: Runs;
  readonly polygons: MultiPolygon;
  readonly areaKm2: number;
}

function trace(cells: Runs, grid: Grid): TracedCells {
  return { cells, polygons: exactContour(cells, grid), areaKm2: cellsToKm2(countCells(cells)) };
}

/** Both contours of the covered cells. */
export function traceCoverage(
  verdicts: Raster<Uint8Array>,
  smallestPatchKm2: number,
): TracedCells & { readonly generalised: GeneralisedContour } {
  const covered = runsOf(verdicts, Verdict.Covered);
  return { ...trace(covered, verdicts.grid), generalised: generalisedContour(covered, verdicts, smallestPatchKm2) };
}

/** The covered cells, with neither contour. */
export function countCoverage(verdicts: Raster<Uint8Array>): ReturnType<typeof traceCoverage> {
  const cells = runsOf(verdicts, Verdict.Covered);
  const generalised = { polygons: [], areaKm2: 0, givenUpKm2: 0, addedKm2: 0 };
  return { cells, polygons: [], areaKm2: cellsToKm2(countCells(cells)), generalised };
}

/**
 * Lost cells are cells of the earlier grid, and gained cells of the later. Where the lattices differ, each cell is
 * paired with the nearest of the other, one to one, so the area lost less the area gained is still the change of area.
 */
export function traceDifference(
  before: Raster<Uint8Array>,
  after: Raster<Uint8Array>,
): { readonly lost: TracedCells; readonly gained: TracedCells } {
  const earlier = runsOf(before, Verdict.Covered);
  const later = runsOf(after, Verdict.Covered);
  const { column, row } = windowOf(before.grid, after.grid);
  return {
    lost: trace(subtract(earlier, later, { column, row }), before.grid),
    gained: trace(subtract(later, earlier, { column: -column, row: -row }), after.grid),
  };
}
