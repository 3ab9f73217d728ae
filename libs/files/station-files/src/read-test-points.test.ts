import { fmStation, mfStation } from '@doseg/act/fixtures';
import { expect, it } from 'vitest';
import { inspectRegister } from './read-register';
import { parseTestPoints } from './read-test-points';
import { FM, stationOf, table } from './register.fixture';

const known = new Map([fmStation({ id: 'hill' }), mfStation()].map((station) => [station.id, station]));
const read = (text, options) => parseTestPoints(Buffer.from(text), 'points.csv', { known, ...options });
const TOWN = { stationId: 'hill', name: 'Town', latitude: expect.closeTo(46.25), longitude: expect.closeTo(15.5) };

it.each([
  'station,name,latitude,longitude,reference_dbuvm\nhill,Town,46.25,15.5,61.5\n',
  'id,point,lat,lon,Reference dB(µV/m)\nhill,Town,46.25,15.5,61.5\n',
  'id,station,name,lat,lon,reference\n1,hill,Town,46.25,15.5,61.5\n',
  `Testne točke\n\nPostaja;Točka;Širina;Dolžina;Referenca\nhill;Town;46°15'N;15°30'E;61,5\n`,
  '[{"stationId":"hill","name":"Town","position":{"latitude":46.25,"longitude":15.5},"referenceDbuvm":61.5}]',
  '{"features":[{"type":"Feature","geometry":{"coordinates":[15.5,46.25]},"properties":{"station":"hill","name":"Town","eu":61.5}}]}',
])('reads %j', async (text) => {
  expect((await read(text)).points).toEqual([{ ...TOWN, referenceDbuvm: 61.5 }]);
});

it('reads several points of a station, in metres, and headings that the user names', async () => {
  const { points } = await read('Tx no,E,N\nhill,538550,123250\nhill,500000,100000\n', { columns: ['id=Tx no'] });
  expect(points).toMatchObject([{ ...TOWN, name: '' }, { longitude: expect.closeTo(15) }]);
});

it.each([
  ['station,lat,lon\nhil,46,15\n', 'points.csv, row 2: the register has no FM station hil.'],
  ['station,lat,lon\nmf,46,15\n', 'no FM station mf'],
  ['station,lat,lon\nhill,15,46\n', 'Are its coordinates swapped?'],
  ['station,lat,lon\n,46,15\n', "the station's id is missing"],
  ['station,lat,lon,reference\nhill,46,15,high\n', 'row 2, "reference"'],
  ['station,name\nhill,Town\n', 'there is no position column'],
  ['lat,lon\n46,15\n', 'there is no id column'],
  ['station,lat,lon\n', 'it holds no test points'],
  [`station,lat,lon\n${'hill,46,15\n'.repeat(1001)}`, 'limit of 1000 test points'],
])('refuses a faulty file (%#)', async (text, words) => {
  await expect(read(text)).rejects.toThrow(words);
});

it("reads a register's reference value, but not a column that is only called Reference", async () => {
  for (const heading of ['reference_dbuvm', 'Referenčna uporabna poljska jakost', 'Ref. field strength (dBµV/m)']) {
    expect((await stationOf({ ...FM, [heading]: '61.5' })).referenceDbuvm, heading).toBe(61.5);
  }
  expect((await stationOf({ ...FM, Reference: '12' })).referenceDbuvm).toBeUndefined();
  const { entries } = await inspectRegister(Buffer.from(table({ ...FM, reference_dbuvm: '' })), 'r.csv');
  expect(entries[0].emptied).toEqual(['referenceDbuvm']);
});
