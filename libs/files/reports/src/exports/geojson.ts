import type { MultiPolygon } from '@doseg/grid';
import { type Feature, withArea } from './feature';
import { GeographicWriter } from './geographic-writer';

/** An RFC 7946 FeatureCollection of MultiPolygons, one polygon a line. */
export function geoJsonBytes(features: readonly Feature[]): Uint8Array {
  const out = new GeographicWriter(features);
  out.text('{"type":"FeatureCollection","features":[');
  withArea(features).forEach(({ polygons, properties }, i) => {
    out.text(`${i > 0 ? ',' : ''}\n{"type":"Feature","properties":${JSON.stringify(properties)},`);
    out.text('"geometry":{"type":"MultiPolygon","coordinates":[');
    writePolygons(out, polygons);
    out.text(']}}');
  });
  out.text(']}\n');
  return out.finish();
}

function writePolygons(out: GeographicWriter, polygons: MultiPolygon): void {
  polygons.forEach((rings, p) => {
    out.ascii(p > 0 ? ',\n[' : '\n[');
    rings.forEach((ring, r) => {
      out.ascii(r > 0 ? ',[[' : '[[');
      out.ring(ring, '],[');
      out.ascii(']]');
    });
    out.ascii(']');
  });
}
