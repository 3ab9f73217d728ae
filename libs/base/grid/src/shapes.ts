/** A closed ring in D96/TM: easting and northing in metres, in turn. The last point repeats the first. */
export type Ring = Float64Array;

/** An outer ring, anticlockwise, and then its holes, clockwise. */
export type Polygon = readonly Ring[];

export type MultiPolygon = readonly Polygon[];

/** The least and the greatest of each coordinate of some rings. With no points the least are Infinity. */
export function boundsOfRings(rings: readonly Ring[]): Record<'west' | 'east' | 'south' | 'north', number> {
  const bounds = { west: Infinity, east: -Infinity, south: Infinity, north: -Infinity };
  for (const ring of rings) {
    for (let i = 0; i < ring.length; i += 2) {
      if (ring[i] < bounds.west) bounds.west = ring[i];
      if (ring[i] > bounds.east) bounds.east = ring[i];
      if (ring[i + 1] < bounds.south) bounds.south = ring[i + 1];
      if (ring[i + 1] > bounds.north) bounds.north = ring[i + 1];
    }
  }
  return bounds;
}
