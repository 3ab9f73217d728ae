import { toGridPoint } from '@doseg/grid';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parseCensusTable } from './census-table';

const HEADINGS = 'longitude,latitude,population\n';

it.each([
  `${HEADINGS}14.5,46.05,1200`,
  'Popis 2021\n\nŠtevilo prebivalcev;Širina [°];Dolžina [°]\n1.200;46,05;14,5\n;;\n',
  'id\tX\tY\tTOT_P\na\t14.5\t46.05\t1,200',
])('reads %j', (text) => {
  const place = toGridPoint({ longitude: 14.5, latitude: 46.05 });
  expect(parseCensusTable(text, 'a.csv')).toEqual([{ ...place, people: 1200 }]);
});

it('reads any table the same in English and Slovenian notation', () => {
  const metres = fc.integer({ min: 1e6, max: 6e6 }).map((decimetres) => decimetres / 10);
  const points = fc.array(fc.record({ eastingM: metres, northingM: metres, people: fc.nat(1e6) }));
  fc.assert(
    fc.property(points, (rows) => {
      const lines = rows.map(({ eastingM, northingM, people }) => [eastingM, northingM, people]);
      const english = ['E,N,people', ...lines].join('\n');
      expect(parseCensusTable(english, 'a.csv')).toEqual(rows);
      expect(parseCensusTable(english.replaceAll(',', ';').replaceAll('.', ','), 'a.csv')).toEqual(rows);
    }),
  );
});

it('lists every fault with its row and column', () => {
  expect(() => parseCensusTable(`${HEADINGS}14.5,46.1,-1\n14.5,,3\n14.5,46.1,1,200\nNaN,46.1,3`, 'a.csv')).toThrow(
    [
      'a.csv, row 2, "population": "-1" is not a number of people.',
      'a.csv, row 3, "latitude": it is empty.',
      'a.csv, row 4: it has more cells than there are headings. Put a number with a comma in quotation marks.',
      'a.csv, row 5, "longitude": "NaN" is not a coordinate in degrees.',
    ].join('\n'),
  );
});

it.each([
  ['x,y,population\n462000,101000,5', 'For D96/TM, head the columns easting and northing'],
  ['e;n;population\n462000;101000;1.200', 'may have a decimal mark or a thousands mark'],
  ['lon,lat,households\n14.5,46.1,5', 'it needs the columns longitude, latitude and population'],
  ['lon,lat,Population (2011),Population (2021)\n14.5,46.1,5,6', 'two columns are headed "population"'],
])('does not guess at %j', (text, cause) => {
  expect(() => parseCensusTable(text, 'a.csv')).toThrow(cause);
});
