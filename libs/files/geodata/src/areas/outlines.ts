import type { FeatureToAdopt } from '@doseg/evaluation';
import type { Ring } from '@doseg/grid';
import type { Reading } from '../reading';
import { findCrossings } from './crossings';
import { nestRings } from './nest-rings';

/** A station's outlines as polygons, in which a ring within another is a hole. Outlines that overlap are only joined. */
export function withHoles(outlines: FeatureToAdopt[], onNote: Reading['onNote']): FeatureToAdopt[] {
  // Features that disagree on the decision stay apart, for the registry to say so.
  const numbers = new Set(outlines.map(({ decisionNumber }) => decisionNumber).filter(Boolean));
  if (outlines.length < 2 || numbers.size > 1) return outlines;
  const [first] = outlines;
  const { place, stationId } = first;
  const rings = outlines.flatMap(({ polygons }) => polygons.flat());
  if (findCrossings(rings, place, 1).length > 0) {
    onNote?.(
      `${place}: the outlines of ${stationId} cross, so its features were joined, and none is a hole in another.`,
    );
    return outlines;
  }
  // Each polygon keeps the place of its outer ring, so that one that is far from the rest is found and named.
  const startOf = (ring: Ring): string => `${ring[0]},${ring[1]}`;
  const owners = new Map(outlines.flatMap((each) => each.polygons.flat().map((ring) => [startOf(ring), each])));
  const nested = nestRings(rings, place).map((polygon) => ({
    ...(owners.get(startOf(polygon[0])) ?? first),
    decisionNumber: [...numbers].join(),
    polygons: [polygon],
  }));
  return nested.length > 0 ? nested : outlines;
}
