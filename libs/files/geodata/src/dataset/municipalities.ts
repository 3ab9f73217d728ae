import { invalidInput } from '@doseg/fault';
import { type Grid, TILE_CELLS, tileWindow } from '@doseg/grid';
import { type Area, type Attributes, propertyOf } from '../vectors/feature';
import { Footprint } from '../vectors/footprint';
import { readLayer } from '../vectors/read-features';
import { ID_PROPERTIES, peopleIfStated } from './attributes';
import { type NameOptions, missingName, nameReader } from './names';
import { checkOnTerrain, polygonsOf } from './polygon-file';
import type { TileMaker } from './tile-cache';

export interface Municipality {
  readonly id: string;
  readonly name: string;
  /** As the file states it. It only ranks names on a map. */
  readonly people?: number;
  readonly areas: readonly Area[];
  readonly footprint: Footprint;
}

const MAX_MUNICIPALITIES = 30_000;

/** Features with the same id and name, or the same name and no id, are parts of one municipality. */
export async function readMunicipalities(path: string, grid: Grid, options: NameOptions): Promise<Municipality[]> {
  const layer = await readLayer(path, options);
  const nameIfStated = nameReader(layer.features, path, options);
  const nameOf = (feature: Attributes): string => {
    const name = nameIfStated(feature);
    if (name === undefined) throw missingName(feature, options);
    return name;
  };
  const keyOf = (feature: Attributes): string =>
    JSON.stringify([propertyOf(feature.properties, ID_PROPERTIES), nameOf(feature)]);
  const found = new Map<string, Omit<Municipality, 'footprint'> & { areas: Area[] }>();
  const ids = new Set<string>();
  for (const feature of await polygonsOf(layer, path, 'municipalities', { ...options, borders: { areaKey: keyOf } })) {
    const name = nameOf(feature);
    const statedId = propertyOf(feature.properties, ID_PROPERTIES);
    const key = keyOf(feature);
    let municipality = found.get(key);
    if (!municipality) {
      municipality = { id: String(statedId ?? found.size + 1), name, people: peopleIfStated(feature), areas: [] };
      if (ids.has(municipality.id)) throw invalidInput(`${feature.place}: another municipality has its id too.`);
      ids.add(municipality.id);
      found.set(key, municipality);
    }
    for (const area of feature.areas) municipality.areas.push(area);
  }
  if (found.size > MAX_MUNICIPALITIES) {
    throw invalidInput(`${path}: it has more than the limit of ${MAX_MUNICIPALITIES} municipalities.`);
  }
  const municipalities = [...found.values()].map((each) => ({ ...each, footprint: new Footprint(grid, each.areas) }));
  const windows = municipalities.map(({ footprint }) => footprint.window);
  checkOnTerrain(path, windows, grid);
  return municipalities;
}

/** Where municipalities overlap, the cell goes to the first. */
export function municipalityTiles(municipalities: readonly Municipality[]): TileMaker<Uint16Array> {
  return (tile) => {
    const values = new Uint16Array(TILE_CELLS ** 2);
    const window = tileWindow(tile);
    for (let i = municipalities.length; i > 0; i--) municipalities[i - 1].footprint.paint(values, window, i);
    return values;
  };
}
