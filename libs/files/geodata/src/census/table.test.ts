import { writeFileSync } from 'node:fs';
import { toGridPoint } from '@doseg/grid';
import { scratchFolder } from '@doseg/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readCensus } from './read-census';

const path = scratchFolder();

async function read(text, reading = {}) {
  writeFileSync(path('a.csv'), text);
  const { counted } = await readCensus(path('a.csv'), { addRepeatedShapes: true, ...reading });
  return counted.map(({ people, points }) => ({ ...points[0], people }));
}

const HEADINGS = 'longitude,latitude,population\n';

it.each([
  `${HEADINGS}14.5,46.05,1200`,
  'Popis 2021\n\nŠtevilo prebivalcev;Širina [°];Dolžina [°]\n1.200;46,05;14,5\n;;\n',
  'id\tX\tY\tTOT_P\na\t14.5\t46.05\t1,200',
])('reads %j', async (text) => {
  const place = toGridPoint({ longitude: 14.5, latitude: 46.05 });
  expect(await read(text)).toEqual([{ ...place, people: 1200 }]);
});

it('reads any table the same in English and Slovenian notation', async () => {
  const metres = fc.integer({ min: 1e6, max: 6e6 }).map((decimetres) => decimetres / 10);
  const points = fc.array(
    fc.record({ eastingM: metres, northingM: metres, people: fc.integer({ min: 1, max: 1e6 }) }),
    { minLength: 1 },
  );
  await fc.assert(
    fc.asyncProperty(points, async (rows) => {
      const lines = rows.map(({ eastingM, northingM, people }) => [eastingM, northingM, people]);
      const english = ['E,N,people', ...lines].join('\n');
      expect(await read(english)).toEqual(rows);
      expect(await read(english.replaceAll(',', ';').replaceAll('.', ','))).toEqual(rows);
    }),
  );
});

it('lists every fault with its row and column', async () => {
  await expect(read(`${HEADINGS}14.5,46.1,-5\n14.5,,3\nNaN,46.1,3`)).rejects.toThrow(
    [
      `${path('a.csv')}, row 2, "population": "-5" is not a number of people.`,
      `${path('a.csv')}, row 3, "latitude": it is empty.`,
      `${path('a.csv')}, row 4, "longitude": "NaN" is not a coordinate in degrees.`,
    ].join('\n'),
  );
});

// One place, by GDAL.
it.each([
  ['easting,northing,people,crs\n462371,100513,5,D48/GK', {}],
  ['E (EPSG:3912),N (EPSG:3912),people\n462371,100513,5', {}],
  ['x,y,people,epsg\n100513,462371,5,3912', {}],
  ['x,y,people\n462371,100513,5', { overrideEpsg: 3912 }],
  ['lon,lat,easting,northing,people,crs\n1,1,462371,100513,5,D96', { overrideEpsg: 3912 }],
])('takes the system and the order of the axes from %j, %j', async (text, reading) => {
  const [{ eastingM, northingM }] = await read(text, reading);
  expect(Math.hypot(eastingM - 462_000, northingM - 101_000)).toBeLessThan(2);
});

it.each([
  ['x,y,population\n462000,101000,5', 'For D96/TM, head the columns easting and northing'],
  ['e;n;population\n462000;101000;1.200', 'may have a decimal mark or a thousands mark'],
  ['lon,lat,households\n14.5,46.1,5', 'it needs a column for people'],
  ['town,population\nKranj,5', 'it needs the columns longitude and latitude, easting and northing, or GRD_ID'],
  [`${HEADINGS}14.5,46.1,1,200`, 'row 2: it has more cells than there are headings'],
  ['x,y,people,crs\n475000,305000,5,EPSG:31287', 'x or y may be the easting'],
  ['e,n,people,crs\n462000,101000,5,D96\n462100,101000,5,D48', 'it names several coordinate systems'],
  ['GRD_ID,T\n1kmN2559,5', '"1kmN2559" is not a cell such as'],
  [
    'lon,lat,Population (2011),Population (2021)\n14.5,46.1,5,6',
    'may be in any of "Population (2011)", "Population (2021)"',
  ],
])('does not guess at %j', async (text, cause) => {
  await expect(read(text)).rejects.toThrow(cause);
});
