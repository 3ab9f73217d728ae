import { invalidInput } from '@doseg/fault';
import { type StoredLayer, featurePlace, toPositions } from '../vectors/feature';
import { type Line, joinLines } from '../vectors/join-lines';
import { MAX_BORDER_POINTS } from '../vectors/limits';

/** The rings that the lines of some features make, by the index of the feature. Open lines are joined end to end. */
export async function closeLines(
  layer: StoredLayer,
  indices: readonly number[],
  fileName: string,
): Promise<Map<number, Float64Array[]>> {
  const rings = new Map(indices.map((feature): [number, Float64Array[]] => [feature, []]));
  const open: Line[] = [];
  let openPoints = 0;
  for (const feature of indices) {
    for (const pairs of layer.features[feature].shape.lines.flatMap((read) => read())) {
      // A closed line is a ring as it is, and may touch others, which lines that are yet to be joined may not.
      if (pairs.length >= 8 && pairs[0] === pairs.at(-2) && pairs[1] === pairs.at(-1)) rings.get(feature)?.push(pairs);
      else if ((openPoints += pairs.length / 2) > MAX_BORDER_POINTS) {
        throw invalidInput(
          `${featurePlace(fileName, feature)}: its lines have more than the limit of 500,000 points. Save them as polygons.`,
        );
      } else {
        const points = toPositions(pairs).filter(([x, y], i) => x !== pairs[2 * i - 2] || y !== pairs[2 * i - 1]);
        if (points.length > 1) open.push({ feature, points });
      }
    }
  }
  if (open.length > 0) for (const ring of await joinLines(open, fileName)) rings.get(open[0].feature)?.push(ring);
  return rings;
}
