import type { GridPoint, MultiPolygon, Position } from '@doseg/grid';
import { BYTE_ORDER_MARK, csvCell } from '@doseg/text';
import { ByteWriter } from './byte-writer';
import { type Feature, countPoints, propertyNames } from './feature';
import { QuickPositions } from './quick-position';

/** A corner of a contour. Polygons and vertices count from 1; ring 0 is a polygon's outer ring, and the rest its holes. */
export interface Vertex extends GridPoint, Position {
  readonly polygon: number;
  readonly ring: number;
  readonly vertex: number;
}

/** Each corner once: the last of a ring joins its first. */
export function* verticesOf(polygons: MultiPolygon): Generator<Vertex> {
  const positions = new QuickPositions();
  for (const [p, rings] of polygons.entries()) {
    for (const [ring, points] of rings.entries()) {
      for (let i = 0; i < points.length - 2; i += 2) {
        const eastingM = points[i];
        const northingM = points[i + 1];
        const { longitude, latitude } = positions.at(eastingM, northingM);
        yield { polygon: p + 1, ring, vertex: i / 2 + 1, eastingM, northingM, longitude, latitude };
      }
    }
  }
}

const USUAL_BYTES_PER_ROW = 64;
const HEADINGS = ['polygon', 'ring', 'vertex', 'easting_m', 'northing_m', 'longitude', 'latitude'];

/** One row a vertex, in D96/TM and WGS 84. The features' properties, if any, lead each row: keep them few. */
export function vertexCsvBytes(features: readonly Feature[]): Uint8Array {
  const names = propertyNames(features);
  const millimetres = (metres: number): number => Math.round(metres * 1000) / 1000;
  const out = new ByteWriter(USUAL_BYTES_PER_ROW * countPoints(features));
  out.text(`${BYTE_ORDER_MARK}${[...names, ...HEADINGS].map(csvCell).join(',')}\r\n`);
  for (const { polygons, properties } of features) {
    const lead = names.map((name) => `${csvCell(properties[name])},`).join('');
    for (const { polygon, ring, vertex, eastingM, northingM, longitude, latitude } of verticesOf(polygons)) {
      out.text(`${lead}${polygon},${ring},${vertex},${millimetres(eastingM)},${millimetres(northingM)},`);
      out.degrees(longitude);
      out.ascii(',');
      out.degrees(latitude);
      out.ascii('\r\n');
    }
  }
  return out.finish();
}
