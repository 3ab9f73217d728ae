import { writeFileSync } from 'node:fs';
import { scratchFolder } from '@doseg/testing';
import { zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { readLayer } from './read-features';

const path = scratchFolder();
const boundary = (side, coordinates) =>
  `<${side}><LinearRing><coordinates>${coordinates}</coordinates></LinearRing></${side}>`;
const KML = `<?xml version="1.0"?>
<kml xmlns="http://www.opengis.net/kml/2.2"><Document><!-- <Placemark> --><Folder><name>Območja</name>
  <Placemark id="a>b"><name>Š &amp; &#x17E;</name><description><![CDATA[<b>1</b>]]></description><Style/>
    <ExtendedData><Data name='postaja'><displayName>P</displayName><value>hill</value></Data>
      <SchemaData><SimpleData name="odločba">1/26</SimpleData></SchemaData></ExtendedData>
    <MultiGeometry><Point><coordinates>14.5,46,300</coordinates></Point><Polygon>
      ${boundary('outerBoundaryIs', '14,46,0 15,46,0\n\t15, 47, 0')}${boundary('innerBoundaryIs', '14.8,46.1 14.9,46.1 14.9,46.2')}
    </Polygon></MultiGeometry></Placemark></Folder>
  <k:Placemark><k:LineString><k:coordinates>14,46 15,47</k:coordinates></k:LineString></k:Placemark>
</Document></kml>`;

function read(name, content) {
  writeFileSync(path(name), content);
  return readLayer(path(name));
}

it.each([
  ['a.kml', KML],
  ['utf-16.kml', Buffer.from(`\uFEFF${KML}`, 'utf16le')],
  ['a.kmz', zipSync({ 'doc.kml': Buffer.from(KML), 'files/a.png': new Uint8Array(1) })],
  ['layers.kmz', zipSync({ 'doc.kml': Buffer.from('<kml><NetworkLink/></kml>'), 'layers/a.kml': Buffer.from(KML) })],
])('reads the placemarks of %s', async (name, content) => {
  const [area, line] = (await read(name, content)).features;
  expect(area.properties).toEqual({
    folder: 'Območja',
    name: 'Š & ž',
    description: '<b>1</b>',
    postaja: 'hill',
    odločba: '1/26',
  });
  expect(area.shape).toEqual({
    areas: [[Float64Array.of(14, 46, 15, 46, 15, 47), Float64Array.of(14.8, 46.1, 14.9, 46.1, 14.9, 46.2)]],
    points: [14.5, 46],
    lines: [],
  });
  expect(line.shape.lines.flatMap((each) => each())).toEqual([Float64Array.of(14, 46, 15, 47)]);
});

it.each([
  [KML.slice(0, KML.indexOf('</Folder>')), 'line 9: the file is cut short'],
  [KML.replace('</Polygon>', ''), 'line 9: its XML is damaged at column 20'],
  [KML.replace('14,46 15,47', '14,5,46,5 15,47'), 'feature 2: "14,5,46,5" is not a longitude and a latitude'],
  [KML.replace('<Style/>', '<NetworkLink/>'), 'it links to another file'],
  [`<!DOCTYPE kml [<!ENTITY a "b">]><kml>&a;</kml>`, 'line 1: its XML is damaged'],
  [`<kml>${'<a>'.repeat(200)}`, 'nested deeper than the limit'],
])('refuses what it would misread: %#', async (content, fault) => {
  await expect(read('bad.kml', content)).rejects.toThrow(fault);
});
