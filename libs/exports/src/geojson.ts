import type { MultiPolygon } from '@doseg/grid';
import { ByteWriter } from './byte-writer';
import { type Feature, withArea } from './feature';
import { writeGeographicRing } from './geographic-ring';

/** An RFC 7946 FeatureCollection of MultiPolygons, one polygon a line. */
export function geoJsonBytes(features: readonly Feature[]): Uint8Array {
  const out = new ByteWriter();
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

function writePolygons(out: ByteWriter, polygons: MultiPolygon): void {
  polygons.forEach((rings, p) => {
    out.ascii(p > 0 ? ',\n[' : '\n[');
    rings.forEach((ring, r) => {
      out.ascii(r > 0 ? ',[[' : '[[');
      writeGeographicRing(out, ring, '],[');
      out.ascii(']]');
    });
    out.ascii(']');
  });
}
