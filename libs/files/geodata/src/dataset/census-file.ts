import { invalidInput } from '@doseg/fault';
import { type Cell, type Grid, cellAt, cellCount } from '@doseg/grid';
import type { CensusChoices, Inhabited } from '../census/census';
import { readCensus } from '../census/read-census';
import type { Reading } from '../reading';
import { Footprint } from '../vectors/footprint';
import { type Parcel, SquareParcel, cellParcel, districtParcel } from './parcel';
import { checkOnTerrain } from './polygon-file';

export interface CensusOptions extends Reading, CensusChoices {
  readonly censusSquareM: number;
}

const MAX_DISTRICT_CELLS = 50_000_000;

/** The inhabited parcels of a table of points or grid cells, or of a vector file of points or districts. */
export async function readParcels(path: string, grid: Grid, options: CensusOptions): Promise<Parcel[]> {
  const { counted, placeOf } = await readCensus(path, options);
  const inOwnCells = options.censusSquareM === 0;
  const spread = counted.flatMap(({ row, people, points, areas }): Parcel | Parcel[] => {
    if (points.length > 0) {
      if (inOwnCells) return [];
      return points.map((point) => new SquareParcel(people / points.length, grid, point, options.censusSquareM));
    }
    const footprint = new Footprint(grid, areas);
    if (cellCount(footprint.window) > MAX_DISTRICT_CELLS) {
      throw invalidInput(`${placeOf(row)}: a census district may span at most 500,000 km².`);
    }
    if (footprint.mask(footprint.window).includes(1)) return districtParcel(people, footprint);
    // It is too small to hold the centre of a cell.
    const [eastingM, northingM] = areas[0][0];
    return cellParcel(people, cellAt(grid, { eastingM, northingM }));
  });
  const parcels = inOwnCells ? spread.concat(cellsOfPoints(counted, grid)) : spread;
  const windows = parcels.map(({ window }) => window);
  checkOnTerrain(path, windows, grid);
  return parcels;
}

/** One parcel for each cell that holds a point. A register of residents has several addresses in most. */
function cellsOfPoints(counted: readonly Inhabited[], grid: Grid): Parcel[] {
  const cells = new Map<string, { cell: Cell; people: number }>();
  for (const { people, points } of counted) {
    for (const point of points) {
      const cell = cellAt(grid, point);
      const key = `${cell.column},${cell.row}`;
      const home = cells.get(key) ?? { cell, people: 0 };
      home.people += people / points.length;
      cells.set(key, home);
    }
  }
  return Array.from(cells.values(), ({ people, cell }) => cellParcel(people, cell));
}
