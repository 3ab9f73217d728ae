import { arcsOf, readAtlas } from './atlas';

/** Natural Earth's land at 1:10 million, in which lakes are land. It is part of every dataset's id. */
export const COASTLINE_VERSION = 'world-atlas 2.0.2 land-10m';

/** The shores of the world, as the points of their lines one after another. Edge i joins point i to point i + 1. */
export interface Shores {
  readonly longitudes: Float64Array;
  readonly latitudes: Float64Array;
  readonly edges: Int32Array;
}

/** Every arc that the land uses is a shore, so its polygons need not be put together. */
export function readShores(): Shores {
  const { longitudes, latitudes, arcStarts, shapes } = readAtlas('land');
  const edges = new Int32Array(longitudes.length);
  let count = 0;
  for (const arc of new Set(shapes.flatMap(arcsOf))) {
    for (let i = arcStarts[arc]; i + 1 < arcStarts[arc + 1]; i++) {
      // A step from 180° W to 180° E goes nowhere.
      if (Math.abs(longitudes[i + 1] - longitudes[i]) < 180) edges[count++] = i;
    }
  }
  return { longitudes, latitudes, edges: edges.subarray(0, count) };
}
