import { LAEA_EUROPE, converterTo3794 } from '@doseg/grid';
import { parseNumber } from '@doseg/text';
import type { Reading } from '../reading';
import { type Feature, plainValue } from '../vectors/feature';
import { readFeatures } from '../vectors/read-features';
import { type Census, MOST_COMPARED, keyOf } from './census';
import { GRID_ID_KEYS, cellOfGridId } from './grid-id';
import { PEOPLE_PROPERTIES } from './people-property';

const isPlaced = ({ points, areas }: Feature): boolean => points.length + areas.length > 0;

/** A vector file of points or districts. A feature with no geometry may be placed by the code of its grid cell. */
export async function readCensusFeatures(path: string, reading: Reading): Promise<Census> {
  const features = await readFeatures(path, { overrideEpsg: reading.overrideEpsg });
  const properties = propertiesOf(features);
  const gridId = properties.findIndex((name) => GRID_ID_KEYS.includes(keyOf(name)));
  const fromLaea = gridId >= 0 && !features.every(isPlaced) ? await converterTo3794(LAEA_EUROPE) : undefined;
  const valueOf: Census['valueOf'] = (row, property) => plainValue(features[row].properties[properties[property]]);
  const named = (name: string): number[] =>
    properties.flatMap((property, index) => (property.trim().toLowerCase() === name ? index : []));
  return {
    ...{ path, isTable: false, properties, valueOf, rowCount: features.length },
    positional: gridId < 0 ? [] : [gridId],
    version1People: PEOPLE_PROPERTIES.flatMap(named).slice(0, MOST_COMPARED),
    placeOf: (row) => features[row].place,
    numberReader: () => (value) => (typeof value === 'string' ? parseNumber(value) : (value ?? NaN)),
    shapeOf(row, _, faults) {
      if (isPlaced(features[row])) return features[row];
      const cell = fromLaea && cellOfGridId(String(valueOf(row, gridId)), fromLaea);
      if (cell) reading.onNewRule?.();
      else faults.push(`${features[row].place}: it has people, but no point or polygon to put them in.`);
      return cell;
    },
  };
}

function propertiesOf(features: readonly Feature[]): string[] {
  const names = new Set<string>();
  for (const { properties } of features) {
    for (const name in properties) if (properties[name] !== undefined) names.add(name);
  }
  return [...names];
}
