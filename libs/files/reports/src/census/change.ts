import { type AreaDifference, type Region, Verdict } from '@doseg/act';
import type { DatasetInfo } from '@doseg/api';
import type { VerdictRaster } from '@doseg/evaluation';
import {
  CELL_M,
  type Grid,
  type Polygon,
  cellCount,
  cellsToKm2,
  copyCells,
  subgrid,
  uniteWindows,
  windowOf,
} from '@doseg/grid';
import { peopleIn } from './people';
import type { CensusSource } from './source';

/**
 * One area against an earlier one, cell by cell. The polygons are strips of rows, good only for painting: a client of the
 * registry cannot reach the contour service, which would join them.
 */
export async function changeBetween(
  source: CensusSource,
  dataset: DatasetInfo,
  earlier: VerdictRaster,
  later: VerdictRaster,
): Promise<AreaDifference> {
  const window = uniteWindows(windowOf(dataset.grid, earlier.grid), windowOf(dataset.grid, later.grid));
  const [before, after] = [earlier, later].map(({ grid, verdicts }) => {
    const cells = new Uint8Array(cellCount(window));
    copyCells(verdicts, windowOf(dataset.grid, grid), cells, window);
    return cells;
  });
  const onlyIn = async (one: Uint8Array, other: Uint8Array): Promise<Region> => {
    const has = (cell: number): boolean => one[cell] === Verdict.Covered && other[cell] !== Verdict.Covered;
    const population = await peopleIn(source, dataset, window, ({ row }) => {
      const first = (row - window.row) * window.columns;
      return (cell) => has(first + cell);
    });
    return { ...stripsOf(subgrid(dataset.grid, window), has), population };
  };
  return { lost: await onlyIn(before, after), gained: await onlyIn(after, before) };
}

function stripsOf({ westM, northM, columns, rows }: Grid, has: (cell: number) => boolean): Region {
  const polygons: Polygon[] = [];
  let cells = 0;
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      const first = column;
      while (column < columns && has(row * columns + column)) column++;
      if (column === first) continue;
      cells += column - first;
      const [west, east] = [westM + first * CELL_M, westM + column * CELL_M];
      const [north, south] = [northM - row * CELL_M, northM - (row + 1) * CELL_M];
      polygons.push([Float64Array.of(west, south, east, south, east, north, west, north, west, south)]);
    }
  }
  return { polygons, areaKm2: cellsToKm2(cells) };
}
