/** A closed ring in D96/TM: easting and northing in metres, in turn. The last point repeats the first. */
export type Ring = Float64Array;

/** An outer ring, anticlockwise, and then its holes, clockwise. */
export type Polygon = readonly Ring[];

export type MultiPolygon = readonly Polygon[];
