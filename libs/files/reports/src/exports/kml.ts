import type { Polygon } from '@doseg/grid';
import { type Feature, withArea } from './feature';
import { GeographicWriter } from './geographic-writer';

/** A feature as a placemark. */
export interface KmlFeature extends Feature {
  /** Its label; without one, the document's. */
  readonly name?: string;
  /** Like `#2a9d8f`. */
  readonly colour?: string;
}

const DEFAULT_COLOUR = '#1b9e77';

/** A KML 2.2 document of half-transparent areas draped on the ground. */
export function kmlBytes(features: readonly KmlFeature[], documentName: string): Uint8Array {
  const out = new GeographicWriter(features);
  out.text('<?xml version="1.0" encoding="UTF-8"?>\n<kml xmlns="http://www.opengis.net/kml/2.2">\n');
  out.text(`<Document><name>${escapeXml(documentName)}</name>\n`);
  for (const { polygons, properties, name = documentName, colour = DEFAULT_COLOUR } of withArea(features)) {
    out.text(`<Placemark><name>${escapeXml(name)}</name>\n${styleOf(colour)}\n<ExtendedData>\n`);
    for (const [key, value] of Object.entries(properties)) {
      if (value === undefined || value === null) continue;
      out.text(`<Data name="${escapeXml(key)}"><value>${escapeXml(String(value))}</value></Data>\n`);
    }
    out.text('</ExtendedData>\n<MultiGeometry>\n');
    for (const polygon of polygons) writePolygon(out, polygon);
    out.text('</MultiGeometry></Placemark>\n');
  }
  out.text('</Document>\n</kml>\n');
  return out.finish();
}

/** Viewers read a balloon's values as HTML, so the balloon is hidden: the values are for a GIS's attribute table. */
function styleOf(colour: string): string {
  const blueGreenRed = escapeXml(colour.slice(5, 7) + colour.slice(3, 5) + colour.slice(1, 3));
  return (
    `<Style><LineStyle><color>ff${blueGreenRed}</color></LineStyle><PolyStyle><color>66${blueGreenRed}</color></PolyStyle>` +
    '<BalloonStyle><displayMode>hide</displayMode></BalloonStyle></Style>'
  );
}

function writePolygon(out: GeographicWriter, rings: Polygon): void {
  out.ascii('<Polygon>');
  rings.forEach((ring, i) => {
    const side = i === 0 ? 'outerBoundaryIs' : 'innerBoundaryIs';
    out.text(`<${side}><LinearRing><coordinates>`);
    out.ring(ring, ' ');
    out.text(`</coordinates></LinearRing></${side}>`);
  });
  out.ascii('</Polygon>\n');
}

/** XML cannot hold most control characters, even escaped; they become U+FFFD. */
function escapeXml(text: string): string {
  return text
    .replace(/[^\t\n\r\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu, '\uFFFD')
    .replace(/[&<>"\r]/g, (character) => `&#${character.charCodeAt(0)};`);
}
