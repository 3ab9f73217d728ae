import { invalidInput } from '@doseg/fault';
import { readInputFile } from '@doseg/file-io';
import { type Grid, cellAt, cellCount } from '@doseg/grid';
import { decodeText, quoted } from '@doseg/text';
import { type Feature, propertyOf } from '../vectors/feature';
import { Footprint } from '../vectors/footprint';
import { MAX_VECTOR_BYTES } from '../vectors/limits';
import { readFeatures } from '../vectors/read-features';
import { MAX_PEOPLE, PEOPLE_PROPERTIES, missingProperty, peopleIfStated } from './attributes';
import { parseCensusTable } from './census-table';
import { type Parcel, SquareParcel, cellParcel, districtParcel } from './parcel';
import { checkOnTerrain } from './polygon-file';

const MAX_DISTRICT_CELLS = 50_000_000;

/** The inhabited parcels of a table of points, or of a vector file of points or districts. */
export async function readCensus(path: string, grid: Grid, squareM: number): Promise<Parcel[]> {
  const parcels = /\.(csv|tsv|txt)$/i.test(path)
    ? parseCensusTable(decodeText(await readInputFile(path, MAX_VECTOR_BYTES), path).text, path).map(
        (point) => new SquareParcel(point.people, grid, point, squareM),
      )
    : (await readFeatures(path)).flatMap((feature) => parcelsOf(feature, grid, squareM));
  const inhabited = parcels.filter(({ people }) => people > 0);
  if (inhabited.length === 0) throw invalidInput(`${path}: it holds no people.`);
  const windows = inhabited.map(({ window }) => window);
  checkOnTerrain(path, windows, grid);
  return inhabited;
}

function parcelsOf(feature: Feature, grid: Grid, squareM: number): Parcel[] {
  const { place, points, areas } = feature;
  const people = peopleOf(feature);
  if (points.length > 0) return points.map((point) => new SquareParcel(people / points.length, grid, point, squareM));
  const ring = areas.at(0)?.at(0);
  if (!ring) {
    if (people > 0) throw invalidInput(`${place}: it has people, but no point or polygon to put them in.`);
    return [];
  }
  const footprint = new Footprint(grid, areas);
  if (cellCount(footprint.window) > MAX_DISTRICT_CELLS) {
    throw invalidInput(`${place}: a census district may span at most 500,000 km².`);
  }
  if (footprint.mask(footprint.window).includes(1)) return [districtParcel(people, footprint)];
  // It is too small to hold the centre of a cell.
  return [cellParcel(people, cellAt(grid, { eastingM: ring[0], northingM: ring[1] }))];
}

function peopleOf(feature: Feature): number {
  const stated = propertyOf(feature.properties, PEOPLE_PROPERTIES);
  if (stated === undefined) throw missingProperty(feature, 'population');
  const people = peopleIfStated(feature) ?? NaN;
  if (people >= 0 && people <= MAX_PEOPLE) return people;
  throw invalidInput(`${feature.place}: ${quoted(String(stated))} is not a plain number of people.`);
}
