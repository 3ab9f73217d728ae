import { invalidInput } from '@doseg/fault';
import { type Grid, cellAt, cellCount } from '@doseg/grid';
import type { CensusChoices } from '../census/census';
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
  const parcels = counted.flatMap(({ row, people, points, areas }): Parcel | Parcel[] => {
    if (points.length > 0) {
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
  const windows = parcels.map(({ window }) => window);
  checkOnTerrain(path, windows, grid);
  return parcels;
}
