import { invalidInput } from '@doseg/fault';
import { type Attributes, type StoredLayer, emptyShape, featurePlace, toPositions } from './feature';
import { type Line, joinLines } from './join-lines';
import { MAX_BORDER_POINTS } from './limits';

export interface BorderOptions {
  readonly onNote?: (note: string) => void;
  /** The lines of features with the same key bound one area. Without it, all the lines do. */
  readonly areaKey?: (feature: Attributes) => string;
}

/**
 * A layer of lines as the areas that they enclose, each with the properties of its first feature. The lines must join
 * into separate rings, in any order and direction. A ring within another is a hole.
 */
export async function encloseLines(layer: StoredLayer, fileName: string, options: BorderOptions): Promise<StoredLayer> {
  const features = layer.features.map(({ properties }) => ({ properties, shape: emptyShape() }));
  let ringCount = 0;
  for (const lines of linesByArea(layer, fileName, options)) {
    const rings = await joinLines(lines, fileName);
    features[lines[0].feature].shape.areas.push(rings);
    ringCount += rings.length;
  }
  const rings = ringCount === 1 ? 'one ring' : `${ringCount} rings. A ring within another is a hole`;
  options.onNote?.(`${fileName}: it has lines and no polygons, so the lines were joined into ${rings}.`);
  return { ...layer, features };
}

function linesByArea(layer: StoredLayer, fileName: string, { areaKey }: BorderOptions): Iterable<Line[]> {
  const areas = new Map<string | undefined, Line[]>();
  let pointCount = 0;
  layer.features.forEach(({ properties, shape }, feature) => {
    for (const pairs of shape.lines.flatMap((read) => read())) {
      pointCount += pairs.length / 2;
      if (pointCount > MAX_BORDER_POINTS) {
        throw invalidInput(`${fileName}: its lines have more than the limit of 500,000 points. Save them as polygons.`);
      }
      const points = toPositions(pairs).filter(([x, y], i) => x !== pairs[2 * i - 2] || y !== pairs[2 * i - 1]);
      if (points.length < 2) continue;
      const key = areaKey?.({ place: featurePlace(fileName, feature), properties });
      const lines = areas.get(key) ?? [];
      lines.push({ feature, points });
      areas.set(key, lines);
    }
  });
  return areas.values();
}
