import { readFileSync } from 'node:fs';
import { validStation } from '@doseg/act';
import { SHARED, describeWith, sharedCsv, sharedPath } from '@doseg/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { MAX_FAULTS, MAX_LINES, MAX_REGISTER_BYTES, MAX_REGISTER_ROWS } from './limits';
import { inspectRegister, readRegister } from './read-register';
import { FM, MF, faultsIn, stationsIn, table } from './register.fixture';

const HEADINGS = 'id,name,frequency_mhz,latitude,longitude,site_altitude_m,antenna_height_m,erp_kw,attenuation_db';
const ROWS = ['a,Križ,98.9,46.125,14.5,1740,60,1.5,0 1.5 6 1.5', 'b,Boč,100,46.25,15.6,,12,0.05,'];
const CLEAN = `${[HEADINGS, ...ROWS].join('\n')}\n`;
const SLOVENIAN = `Register radijskih postaj, stanje 1. 1. 2026;;;
;;;
Oznaka;Ime postaje;Frekvenca [MHz];Zemljepisna širina;Zemljepisna dolžina;Nadmorska višina (m);Višina antene (m);Moč v W;Slabljenje (dB);Opomba
a;Križ;98,900;46°07'30" S;14°30'00" V;1.740;60;1.500;0 1,5 6 1,5;"prva;
vrstica"
;;;;;;;;;
b;Boč;100,0;46,25;15,6;-;12;50;;
Skupaj: 2;;;;;;;;;
`;

describe('a table', () => {
  it('gives the stations as written', async () => {
    expect((await stationsIn(CLEAN))[0]).toEqual({
      ...{ id: 'a', name: 'Križ', country: '', band: 'fm', frequencyHz: 98_900_000, latitude: 46.125, longitude: 14.5 },
      ...{
        siteAltitudeM: 1740,
        antennaHeightM: 60,
        erpKw: 1.5,
        attenuationDb: [0, 1.5, 6, 1.5],
        effectiveHeightsM: [],
      },
    });
  });

  it.each([
    ['Slovenian Excel', SLOVENIAN],
    ['tabs in UTF-16', Buffer.from(`\uFEFF${CLEAN.replaceAll(',', '\t').replaceAll('\n', '\r\n')}`, 'utf16le')],
    ['spaces around cells', CLEAN.replaceAll(',', ' ,\u00a0')],
    ['every cell quoted', CLEAN.replace(/[^,\n]+/g, '"$&"')],
    ['empty columns on both sides', CLEAN.replace(/^.+$/gm, ',$&,,')],
    ['a separator after each row', [HEADINGS, ...ROWS.map((row) => `${row},`)].join('\n')],
    ['empty cells left off the end', CLEAN.replace(/,\n$/, '\n')],
    [
      'remarks and repeated headings',
      ['# made up', HEADINGS, ROWS[0], '# next, a relay', HEADINGS, ROWS[1]].join('\n'),
    ],
    [
      'units in a row of their own',
      ['id,name,f,lat,lon,altitude,antenna height,ERP,pattern', ',,MHz,°,°,m,m,kW,dB', ...ROWS].join('\n'),
    ],
    ['units in the cells', CLEAN.replace('98.9', '98900 kHz').replace(',60,1.5', ',60 m,1500W')],
    ['decomposed accents', CLEAN.normalize('NFD')],
  ])('reads the same from %s', async (_, content) => {
    expect(await stationsIn(content)).toEqual(await stationsIn(CLEAN));
  });

  it('reads other headings through a mapping, which overrules the known ones', async () => {
    const content = table({ ...FM, id: undefined, Kraj: 'Nanos', 'P (W)': '500' });
    const [station] = await stationsIn(content, { columns: ['id=Kraj', 'name=kraj', 'erp=P (W)'] });
    expect(station).toMatchObject({ id: 'Nanos', name: 'Nanos', erpKw: 0.5 });
    expect(await faultsIn(content, { columns: ['Kraj=id'] })).toEqual([
      expect.stringContaining('comes first: "id=Kraj"'),
    ]);
  });

  it('reads headings that span several columns of a second row', async () => {
    const content = `id;Frekvenca;Višina antene;Koordinate;;ERP (kW);;Slabljenje;;;
;MHz;m;Širina;Dolžina;H;V;0;90;180;270
a;100;40;46;14;1;2;0;3;6;3
Skupaj;100;40;46;14;1;2;0;3;6;3`;
    expect(await stationsIn(content)).toMatchObject([
      { latitude: 46, longitude: 14, erpKw: 3, attenuationDb: [0, 3, 6, 3] },
    ]);
  });

  it('holds both bands', async () => {
    expect(await stationsIn(table(FM, MF))).toMatchObject([
      { band: 'fm', frequencyHz: 98_900_000, erpKw: 2 },
      { band: 'mf', frequencyHz: 918_000, emrpKw: 50 },
    ]);
  });

  it('keeps markup, formulas and paths as text', async () => {
    const names = ['=1+1', '<b>', '../x', '__proto__'];
    const stations = await stationsIn(table(...names.map((name) => ({ ...FM, id: name, name }))));
    expect(stations.map(({ id, name }) => [id, name])).toEqual(names.map((name) => [name, name]));
  });

  it('says what it assumed and left out', async () => {
    const { notes } = await inspectRegister(Buffer.from(SLOVENIAN), 'r.csv');
    expect(notes).toEqual([
      'r.csv, row 7: "Skupaj: 2" is a remark, not a station, and is left out.',
      'r.csv: columns that are not read: "Opomba".',
      expect.stringContaining('row 4: the point in "Nadmorska višina (m)" is read as a thousands mark'),
      'r.csv: "Moč v W" is read as e.r.p.',
      expect.stringContaining('row 4: the point in "Moč v W"'),
    ]);
  });
});

describe('faults', () => {
  it('are all listed, each with its file, row, column and cause', async () => {
    const content = table(
      FM,
      { ...FM, frequency_mhz: '1089', erp_kw: 'NaN' },
      { ...FM, id: 'c', latitude: '', attenuation_db: '0 3 x 3' },
      { ...FM, id: 'd', antenna_height_m: '-4', reception: 'quad' },
    );
    expect(await faultsIn(content)).toEqual([
      'r.csv, row 3, "id": "a" is a duplicate of the id in row 2.',
      'r.csv, row 3, "frequency_mhz": 1089 is outside 87.5–108 MHz. For a medium-wave station, name the column frequency_khz.',
      'r.csv, row 3, "erp_kw": "NaN" is not a number.',
      'r.csv, row 4, "latitude": the latitude is missing.',
      'r.csv, row 4, "attenuation_db": at value 3 of 4, "x" is not a number.',
      'r.csv, row 5, "antenna_height_m": -4 is outside 1–1000 m.',
      'r.csv, row 5, "reception": "quad" is not stereo or mono.',
    ]);
    const { entries, faults } = await inspectRegister(Buffer.from(content), 'r.csv');
    expect([entries.length, faults[0].row, faults[0].column]).toEqual([1, 3, 'id']);
  });

  it.each([
    ['an unquoted decimal comma', CLEAN.replace('0.05', '0,05'), 'row 3: it has 10 cells, but there are 9 headings'],
    [
      'a file cut short',
      CLEAN.slice(0, -3),
      'row 3: it has 8 cells, but there are 9 headings. The file may be cut short.',
    ],
    ['an open quotation', CLEAN.replace('Križ', '"Križ'), 'row 2: a quotation mark opens a cell'],
    ['a missing column, once', CLEAN.replace('antenna_height_m', 'h'), 'r.csv: there is no antenna height column.'],
    ['no headings', ROWS.join('\n'), 'no row has the headings of a register'],
    ['no rows', HEADINGS, 'it holds no stations'],
    ['nothing', '', 'it is empty'],
    ['the start of a workbook', Buffer.from('d0cf11e0a1b11ae1', 'hex'), 'damaged or cut short'],
  ])('name %s', async (_, content, cause) => {
    expect(await faultsIn(content)).toEqual([expect.stringContaining(cause)]);
  });

  it('stop at the limits', async () => {
    expect(await faultsIn(Buffer.alloc(MAX_REGISTER_BYTES + 1))).toEqual([expect.stringContaining('limit of 64 MiB')]);
    expect(await faultsIn(`${HEADINGS}\n${'x\n'.repeat(MAX_REGISTER_ROWS + 1)}`)).toEqual([
      expect.stringContaining('limit of 200000 rows'),
    ]);
    expect((await faultsIn(`${HEADINGS}\n${`${ROWS[1]}\n`.repeat(MAX_FAULTS + 9)}`)).at(-1)).toContain(
      'reading stopped',
    );
  });

  it.each([
    ['JSON that is nested deeply', () => `[{"id":${'['.repeat(1e6)}`, 'limit of 64 levels'],
    ['JSON that is wide', () => `[${'{},'.repeat(2e6)}{}]`, 'limit of 1000000 items'],
    [
      'JSON that describes a large table',
      () => JSON.stringify(Array.from({ length: 1e4 }, (_, i) => ({ [`k${i}`]: 1 }))),
      'limit of 30000000 cells',
    ],
    ['empty lines', () => '\r'.repeat(MAX_LINES + 1), 'limit of 10000000 lines'],
  ])('stop at %s', async (_, content, cause) => {
    expect(await faultsIn(content())).toEqual([expect.stringContaining(cause)]);
  });

  it('leave no row unaccounted for, and no invalid station, whatever a cell holds', async () => {
    const rows = [
      {
        ...FM,
        name: 'n',
        country: 'SI',
        attenuation_db: '0 3',
        effective_heights_m: '1 2',
        min_field_dbuvm: '60',
        valid_from: '2020-01-01',
      },
      {
        ...MF,
        mast_height_m: '80',
        night_cmf_v: '300',
        night_attenuation_db: '0 3',
        silent_at_night: 'no',
        sync_group: 'g',
      },
    ];
    const junk = fc.oneof(
      fc.string({ unit: fc.constantFrom(...'0019.,- eNSkW°:/\u0007\u200b'), maxLength: 7 }),
      fc.double().map(String),
    );
    const property = fc.asyncProperty(fc.constantFrom(...rows), fc.nat(), junk, async (row, pick, cell) => {
      const keys = Object.keys(row);
      const { entries, faults } = await inspectRegister(
        Buffer.from(table({ ...row, [keys[pick % keys.length]]: cell })),
        'r.csv',
      );
      expect(entries.length).toBe(faults.length === 0 ? 1 : 0);
      for (const { station } of entries) expect(validStation(station, 'r.csv')).toEqual(station);
      expect(faults.map(({ message }) => message).join()).not.toContain('holds no stations');
    });
    await fc.assert(property, { numRuns: 1000 });
  });
});

describeWith([SHARED], 'the reference files', () => {
  it.each(['fm', 'mf'])('reads every value of %s.csv', async (band) => {
    const path = `slovenia/stations/${band}.csv`;
    const { entries } = await readRegister(sharedPath(path));
    const optional = (cell) => (cell ? Number(cell) : undefined);
    expect(entries.map(({ station }) => station)).toEqual(
      sharedCsv(path).map((row) => ({
        ...{ id: row.id, name: row.name, country: row.country, band, assumed: row.assumed || undefined },
        ...{
          latitude: Number(row.latitude),
          longitude: Number(row.longitude),
          minFieldDbuvm: optional(row.min_field_dbuvm),
        },
        frequencyHz: Math.round(band === 'fm' ? row.frequency_mhz * 1e6 : row.frequency_khz * 1e3),
        attenuationDb: row.attenuation_db.split(' ').filter(Boolean).map(Number),
        ...{ erpKw: optional(row.erp_kw), emrpKw: optional(row.emrp_kw), syncGroup: row.sync_group || undefined },
        ...{ antennaHeightM: optional(row.antenna_height_m), siteAltitudeM: optional(row.site_altitude_m) },
        ...{ reception: row.reception || undefined, effectiveHeightsM: band === 'fm' ? [] : undefined },
      })),
    );
  });

  const ofcom = readFileSync(sharedPath('samples/registers/ofcom-antennas.csv'), 'utf8');

  it("finds only the frequency missing from Ofcom's export", async () => {
    expect(await faultsIn(ofcom)).toEqual([expect.stringMatching(/^r.csv: there is no frequency column\./)]);
  });

  it('reads that export with options, from either of its forms of position', async () => {
    // Two of its antennas have a height of 0.
    const skipStations = ofcom
      .split('\n')
      .filter((line) => line.split(',')[4] === '0')
      .map((line) => line.split(',')[0]);
    const options = { fill: ['frequency_mhz=98.9'], skipStations };
    expect(await faultsIn(ofcom, options)).toEqual([expect.stringContaining('--power-unit')]);
    const stations = await stationsIn(ofcom, { ...options, powerUnit: 'w' });
    expect(await stationsIn(ofcom, { ...options, powerUnit: 'kw' })).toEqual(stations);
    expect(stations).toHaveLength(198);
    expect(stations[0]).toMatchObject({ erpKw: 2, siteAltitudeM: 325, antennaHeightM: 230, latitude: 56.999987 });
    expect(stations[0].attenuationDb.slice(0, 3)).toEqual([1.1, 1.7, 2.4]);
    const fromOneCell = await stationsIn(ofcom, { ...options, powerUnit: 'w', columns: ['ignore=Lat', 'ignore=Long'] });
    expect(fromOneCell[0]).toMatchObject({ latitude: 57, longitude: expect.closeTo(-2.39, 9) });
  });
});
