import type { GeneralisedContour } from '@doseg/act';
import { type Raster, type Runs, cellsToKm2, countCells, filterRuns, subtract } from '@doseg/grid';
import { componentSizes, labelComponents } from './components';
import { Obstacles } from './obstacles';
import { AREA_UNITS_PER_CELL, areaOf, cellsInside, outlineInMetres, outlineOf } from './outline';
import { simplify } from './simplify';
import { fillWeakHoles } from './weak-holes';

/** The contour to print in a decision. The only cells that it adds are those of small weak holes (Article 4(1)). */
export function generalisedContour(
  covered: Runs,
  verdicts: Raster<Uint8Array>,
  smallestPatchKm2: number,
): GeneralisedContour {
  const smallestCells = smallestPatchKm2 / cellsToKm2(1);
  // With its corners cut, a ring holds half a cell less than the cells that it goes round.
  const tooFewCells = Math.ceil(smallestCells + 0.5) - 1;
  const kept = withoutIslands(fillWeakHoles(covered, verdicts, tooFewCells), tooFewCells);
  const outline = outlineOf(kept);
  simplify(outline, new Obstacles(kept, outline), Math.max(1, smallestCells * AREA_UNITS_PER_CELL));
  const inside = cellsInside(outline, kept);
  return {
    polygons: outlineInMetres(outline, verdicts.grid),
    areaKm2: cellsToKm2(areaOf(outline) / AREA_UNITS_PER_CELL),
    givenUpKm2: cellsToKm2(countCells(subtract(covered, inside))),
    addedKm2: cellsToKm2(countCells(subtract(inside, covered))),
  };
}

function withoutIslands(cells: Runs, largestCells: number): Runs {
  const components = labelComponents(cells);
  const sizes = componentSizes(cells, components);
  return filterRuns(cells, (run) => sizes[components[run]] > largestCells);
}
