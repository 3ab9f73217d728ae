import { MAX_SAMPLES } from '@doseg/act';
import { toGridPoint } from '@doseg/grid';
import { utils, write } from '@e965/xlsx';
import { describe, expect, it } from 'vitest';
import { parseDriveTest } from './read-drive-test';

const station = { id: 'si-a', band: 'fm', frequencyHz: 98_900_000 };
const read = (content, options = {}) => parseDriveTest(Buffer.from(content), 'drive.csv', { station, ...options });
const rowsOf = ({ samples }) =>
  [...samples.latitudes.keys()].map((i) => Object.values(samples).map((column) => Number(column[i].toFixed(3))));
const withLevel = (heading, value) => `lat;lon;${heading}\n46,1;14,5;${value}\n`;

it.each([
  'latitude,longitude,field_dbuvm,height_m\n46.125,14.5,65.5,2\n',
  'Meritve Krvavec\n\nČas;Zemljepisna širina;Zemljepisna dolžina;Poljska jakost;Višina antene v m\n9:00;46,125;14,5;65,5;2\n',
  'GPS Latitude\tGPS Longitude\tAltitude\tE\tHeight\n°\t°\tm\tdBµV/m\tm\n46°07\'30"N\t14°30\'00"E\t412\t65.5\t2\n',
  'Koordinate;Izmerjena poljska jakost [dB(µV/m)];Izračunana (dBµV/m);Višina\n46.125, 14.5;65,500;70;2 m\n',
  'lat,lon,Level (dBµV),Field strength (dBuV/m),Antenna height (ft)\n46.125,14.5,40,65.5,6.5617\n',
  'Čas;lat;lon;Hitrost;Poljska jakost;Višina antene\nhh:mm:ss;°;°;km/h;dBµV/m;m\n9:00:01;46,125;14,5;50;65,5;2\n',
  'Time,lat,lon,Level,Height,Antenna height\nUTC,WGS84,WGS84,dBuV/m,m,m\n9:00:01,46.125,14.5,65.5,412,2\n',
  'lat,lon,field_dbuvm,height_m\n4607.5000N,01430.0000E,65.5,2\n',
  'Ref level;-20;dBm\nPrag (mV/m): 2\nNajmanj 54 dB µV/m\nlat;lon;Poljska jakost;Višina\n46,125;14,5;65,5;2\n',
  'Sprejemnik kaže dBm\nlat;lon;Poljska jakost (dBµV/m);Višina\n46,125;14,5;65,5;2\n',
])('reads %j', async (text) => expect(rowsOf(await read(text))).toEqual([[46.125, 14.5, 65.5, 2]]));

it('reads a workbook, UTF-16, and metres on the national grid', async () => {
  const sheet = utils.aoa_to_sheet([['Meritve'], ['Širina', 'Dolžina', 'Poljska jakost'], [46.125, 14.5, 65.5]]);
  const { eastingM, northingM } = toGridPoint({ latitude: 46.125, longitude: 14.5 });
  for (const content of [
    write(utils.book_new(sheet, 'Vožnja'), { type: 'buffer', bookType: 'xlsx' }),
    Buffer.from('\ufeffŠirina\tDolžina\tPoljska jakost\r\n46,125\t14,5\t65,5\r\n', 'utf16le'),
    `easting,northing,field_dbuvm\n${eastingM},${northingM},65.5\n`,
  ]) {
    expect(rowsOf(await read(content, { heightM: 3 }))).toEqual([[46.125, 14.5, 65.5, 3]]);
  }
});

describe('units', () => {
  it.each([
    [withLevel('Poljska jakost (mV/m)', '2'), {}, 66.021, 'mV/m'],
    [withLevel('Poljska jakost v µV/m', '2000'), {}, 66.021, 'µV/m'],
    [withLevel('E [V/m]', '0,002'), {}, 66.021, 'V/m'],
    [withLevel('Poljska jakost', '2 mV/m'), {}, 66.021, 'mV/m'],
    [withLevel('Poljska jakost;Enota', '2;mV/m'), {}, 66.021, 'mV/m'],
    ['lat;lon;Poljska jakost\n;;(µV/m)\n46,1;14,5;2000\n', {}, 66.021, 'µV/m'],
    [withLevel('X1 (mV/m)', '2'), { columns: ['field_dbuvm=X1 (mV/m)'] }, 66.021, 'mV/m'],
    [withLevel('Nivo (dBµV)', '50'), { antennaFactorDb: 9 }, 59, 'antenna factor'],
    [withLevel('RSSI (dBm)', '-57'), { antennaFactorDb: 9 }, 58.99, 'antenna factor'],
    [withLevel('Poljska jakost', '60'), {}, 60, 'has no unit'],
    [`Krvavec, 12. 3. 2024, poljska jakost v mV/m\n${withLevel('Poljska jakost', '2')}`, {}, 66.021, 'from a title'],
    [`Meritve 2024 (µV/m)\n${withLevel('X1', '2000')}`, { columns: ['field_dbuvm=X1'] }, 66.021, 'from a title'],
    [`${withLevel('Poljska jakost', '2')}Enota: mV/m\n`, {}, 66.021, 'from a title'],
    ['lat;lon;Poljska jakost\nEnota: mV/m\n46,1;14,5;2\n', {}, 66.021, 'from a title'],
    [`Ref level;80;dBµV\nUnit;dBm\n${withLevel('Level', '-57')}`, { antennaFactorDb: 9 }, 58.99, 'from a title'],
  ])('converts %j, and says so', async (text, options, fieldDbuvm, note) => {
    const test = await read(text, options);
    expect(rowsOf(test)[0][2]).toBe(fieldDbuvm);
    expect(test.notes.join()).toContain(note);
  });

  it.each([
    [withLevel('Poljska jakost (dBm)', '-20'), {}, /dBm.*--antenna-factor/],
    [withLevel('Poljska jakost [dBµV]', '60'), {}, /dBµV.*--antenna-factor/],
    [withLevel('field_dbuv', '60'), { columns: ['field_dbuvm=field_dbuv'] }, /--antenna-factor/],
    [withLevel('Poljska jakost', '60 dBuV'), {}, /--antenna-factor/],
    ['lat;lon;Poljska jakost\n;;dBm\n46,1;14,5;-20\n', {}, /--antenna-factor/],
    [withLevel('Poljska jakost (dB?V/m)', '6'), {}, /not read/],
    [withLevel('Poljska jakost (dBµA/m)', '6'), {}, /not read/],
    [withLevel('Nivo', '60'), {}, /no unit/],
    [withLevel('Poljska jakost', '-75'), {}, /row 2.*not a possible field/],
    [withLevel('field_dbuvm', '60'), { antennaFactorDb: 3 }, /does not apply/],
    ['lat;lon;E (µV/m)\n46;14;1.500\n', {}, /1\.5 or 1500/],
    [withLevel('Max (dBµV/m);Peak (dBµV/m)', '60;61'), {}, /may each be field_dbuvm/],
    [`Unit;dBuV\n${withLevel('Field strength', '30')}`, {}, /dBµV.*--antenna-factor/],
    [`V mV/m\nAli v dBµV/m\n${withLevel('Poljska jakost', '2')}`, {}, /name both mV\/m and dB\(µV\/m\)/],
    [withLevel('Poljska jakost', '-35'), {}, /most of its values are negative/],
    [withLevel('Poljska jakost (mV/m);Enota', '60;dB'), {}, /"dB" is not a known unit/],
    [withLevel('Poljska jakost (%)', '60'), {}, /no column of the field/],
    ['lat;lon;Poljska jakost\n;;[nV/m]\n46,1;14,5;2\n', {}, /no column of the field/],
  ])('refuses %j', (text, options, cause) => expect(read(text, options)).rejects.toThrow(cause));
});

it("takes the unit from a workbook's title", async () => {
  const sheet = utils.aoa_to_sheet([['Meritve v mV/m'], ['Širina', 'Dolžina', 'Poljska jakost'], [46.125, 14.5, 2]]);
  const test = await read(write(utils.book_new(sheet, 'Vožnja'), { type: 'buffer', bookType: 'xlsx' }));
  expect(rowsOf(test)[0][2]).toBe(66.021);
});

it("does not take altitudes by the sea for the antenna's heights", async () => {
  const drive = (heading) =>
    `lat;lon;field_dbuvm;${heading}\n${Array.from({ length: 20 }, (_, i) => `45,5;13,7;60;${3 + i},4\n`).join('')}`;
  await expect(read(drive('Višina'))).rejects.toThrow(/may be the altitude.*"ignore=Višina".*"height_m=Višina"/);
  await expect(read(withLevel('field_dbuvm;Height (m)', '60;72'))).rejects.toThrow('may be the altitude');
  const firstHeight = async (...args) => (await read(...args)).samples.heightsM[0];
  expect(await firstHeight(drive('Višina'), { columns: ['ignore=Višina'] })).toBeNaN();
  expect(await firstHeight(drive('Višina'), { columns: ['height_m=Višina'] })).toBe(3.4);
  expect(await firstHeight(drive('height_m'))).toBe(3.4);
});

it.each([
  [`Nanos 102,0 MHz\n${withLevel('field_dbuvm', '60')}`, ['names 102000 kHz, but si-a is on 98900 kHz']],
  [`Frequency;98.9 MHz\nBandwidth;120 kHz\n${withLevel('field_dbuvm', '60')}`, []],
  [`Bandwidth;120 kHz\n${withLevel('field_dbuvm', '60')}`, []],
  [withLevel('field_dbuvm;Postaja', '60;si-b'), ['not read: "Postaja"']],
])('says when %j may be of another station', async (text, notes) =>
  expect((await read(text)).notes).toEqual(notes.map((note) => expect.stringContaining(note))),
);

it('keeps samples without a position or a field, each with its row', async () => {
  const test = await read('lat,lon,field_dbuvm\n0,0,60\n\n,,61\nNaN,NaN,62\n46,14,-\n');
  expect([...test.rows]).toEqual([2, 4, 5, 6]);
  expect(rowsOf(test).map((row) => row.slice(0, 3))).toEqual([
    [0, 0, 60],
    [NaN, NaN, 61],
    [NaN, NaN, 62],
    [46, 14, NaN],
  ]);
});

it.each([
  ['Frekvenca (MHz)', '98,9', '102,0'],
  ['frequency', '98900', '918'],
  ['station', 'si-a', 'si-b'],
])('leaves out the rows of other stations by %s', async (heading, own, other) => {
  const test = await read(`lat;lon;field_dbuvm;${heading}\n46;14;50;${other}\n46;14;60;${own}\n`);
  expect([[...test.samples.fieldsDbuvm], test.notes]).toEqual([
    [60],
    [expect.stringContaining('row 2: measurements of another')],
  ]);
});

it.each([
  ['lat,lon,field_dbuvm,height\n46,14,60,412\n', /row 2, "height": 412 is outside 1–100 m.*ignore=height/],
  ['lat,lon,field_dbuvm\n46,14,weak\n', /row 2, "field_dbuvm": "weak" is not a number/],
  ['lat,lon,field_dbuvm\n46,1,14,5,60\n', /row 2: it has 5 cells/],
  ['lat,field_dbuvm\n46,60\n', /no columns of the position/],
  ['lat,lon,speed\n46,14,60\n', /no column of the field strength/],
  ['lat,lon,field_dbuvm\n', /holds no measurements/],
  ['{"type":"FeatureCollection"}', /Save the measurements as CSV/],
])('names the fault of %j', (text, cause) => expect(read(text)).rejects.toThrow(cause));

it('passes over heights on medium wave, and says so', async () => {
  const test = await read('lat,lon,field_dbuvm,height_m\n46,14,60,0\n', { station: { ...station, band: 'mf' } });
  expect([rowsOf(test), test.notes]).toEqual([[[46, 14, 60, NaN]], [expect.stringContaining('heights play no part')]]);
});

it('refuses more samples than the limit', () =>
  expect(read(`lat,lon,field_dbuvm\n${'1\n'.repeat(MAX_SAMPLES + 1)}`)).rejects.toThrow('limit of 750000 rows'));
