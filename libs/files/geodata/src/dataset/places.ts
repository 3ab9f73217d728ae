import type { Place } from '@doseg/api';
import { invalidInput } from '@doseg/fault';
import { type Grid, type GridPoint, boundsOfRings, cellAt, cellCentre, cellCount, windowAround } from '@doseg/grid';
import type { Area } from '../vectors/feature';
import { Footprint } from '../vectors/footprint';
import { readFeatures } from '../vectors/read-features';
import { numberIfStated, peopleIfStated } from './attributes';
import type { Municipality } from './municipalities';
import { type NameOptions, missingName, nameReader } from './names';
import { middleOf, nearestCell } from './nearest-cell';
import { checkOnTerrain } from './polygon-file';
import { type TileMaker, readWindow } from './tile-cache';

/** A place, with whatever its file says of its size. */
export interface StatedPlace extends Place {
  readonly people?: number;
  readonly areaKm2?: number;
  readonly areas?: readonly Area[];
}

const MAX_PLACES = 200_000;
const MAX_NAME_LENGTH = 200;
const NEIGHBOURHOOD_CELLS = 10;
const MAX_CENTRE_SEARCH_CELLS = 300;

/** Named points, and named polygons at their centres. Features without a name are passed over. */
export async function readPlaces(path: string, grid: Grid, options: NameOptions): Promise<StatedPlace[]> {
  const features = await readFeatures(path, options);
  if (features.length > MAX_PLACES) throw invalidInput(`${path}: it has more than the limit of ${MAX_PLACES} places.`);
  const nameIfStated = nameReader(features, path, options);
  if (features.length > 0 && !features.some(nameIfStated)) throw missingName(features[0], options);
  const places = features.flatMap((feature) => {
    const name = nameIfStated(feature)?.slice(0, MAX_NAME_LENGTH);
    const { areas } = feature;
    const point = feature.points.at(0) ?? centreOf(new Footprint(grid, areas), grid) ?? middleOfBounds(areas);
    if (name === undefined || !point) return [];
    return { name, ...point, areas, people: peopleIfStated(feature), areaKm2: numberIfStated(feature, ['area_km2']) };
  });
  const windows = places.map((place) => windowAround(cellAt(grid, place), 0));
  checkOnTerrain(path, windows, grid);
  return places;
}

export function municipalitiesAsPlaces(municipalities: readonly Municipality[], grid: Grid): StatedPlace[] {
  return municipalities.flatMap(({ name, people, footprint }) => {
    const centre = centreOf(footprint, grid);
    return centre ? { name, ...centre, people } : [];
  });
}

/** The cell of a shape that is nearest to the middle of its bounds, since that may lie outside a bent one. */
function centreOf(footprint: Footprint, grid: Grid): GridPoint | undefined {
  const { window } = footprint;
  if (cellCount(window) === 0) return undefined;
  const search = (cells: number) => nearestCell((part) => footprint.mask(part), middleOf(window), cells);
  const cell = search(0) ?? search(Math.min(Math.max(window.columns, window.rows), MAX_CENTRE_SEARCH_CELLS));
  return cell && cellCentre(grid, cell);
}

/** For a polygon too small to hold the centre of a cell. */
function middleOfBounds(areas: readonly Area[]): GridPoint | undefined {
  const { west, east, south, north } = boundsOfRings(areas.flat());
  return west <= east ? { eastingM: (west + east) / 2, northingM: (south + north) / 2 } : undefined;
}

/**
 * The most important first: by its own population, then by that of the municipality that is named after it, then by
 * the people within a kilometre, then by its area.
 */
export async function rankPlaces(
  places: readonly StatedPlace[],
  {
    grid,
    municipalities,
    population,
  }: { grid: Grid; municipalities: readonly Municipality[]; population?: TileMaker<Float32Array> },
): Promise<Place[]> {
  const byName = new Map(municipalities.map((municipality) => [municipality.name.toLowerCase(), municipality]));
  const weighed = [];
  // From north to south, so that each tile of population is made once.
  for (const { people, areaKm2, areas, ...place } of places.toSorted((a, b) => b.northingM - a.northingM)) {
    const cell = cellAt(grid, place);
    const namesake = byName.get(place.name.toLowerCase());
    const isSeat = namesake?.footprint.mask(windowAround(cell, 0))[0] === 1;
    const around = population && (await readWindow(population, windowAround(cell, NEIGHBOURHOOD_CELLS)));
    const neighbours = around?.reduce((sum, each) => sum + each, 0);
    weighed.push({ place, weights: [people ?? 0, isSeat ? (namesake.people ?? 1) : 0, neighbours ?? 0, areaKm2 ?? 0] });
  }
  weighed.sort((a, b) => a.weights.reduce((order, weight, i) => order || b.weights[i] - weight, 0));
  return weighed.map(({ place }) => place);
}
