import { describe, expect, it } from 'vitest';
import { FM, MF, faultOf, faultsIn, stationOf, stationsIn, table } from '../register.fixture';

describe('power', () => {
  it.each([
    ['ERP [W]', '2000'],
    ['e.r.p. (kW)', '2,0'],
    ['Max ERP in dBW', '33.0103'],
    ['erpDbw', '33,0103'],
    ['ERP/dBm', '63.0103'],
    ['Efektivna sevana moč v kW', '2'],
    ['ERP (W)', '2 000'],
    ['ERP (W)', '2.000,000'],
    ['ERP', '2 kW'],
    ['ERP (kW) V', '2'],
  ])('is 2 kW from %s = %s', async (heading, cell) => {
    expect((await stationOf({ ...FM, erp_kw: undefined, [heading]: cell })).erpKw).toBeCloseTo(2, 5);
  });

  it('needs a unit', async () => {
    const row = { ...FM, erp_kw: undefined, ERP: '30' };
    expect(await faultOf(row)).toContain('--power-unit');
    expect((await stationOf(row, { powerUnit: 'dbw' })).erpKw).toBe(1);
  });

  it('must agree between two columns', async () => {
    expect((await stationOf({ ...FM, erp_dbw: '33' })).erpKw).toBe(2);
    expect(await faultOf({ ...FM, erp_dbw: '30' })).toContain('"30" disagrees with the column "erp_kw"');
  });

  it('adds two polarisations in each direction', async () => {
    const both = {
      erp_kw: undefined,
      erp_h_kw: '1',
      erp_v_kw: '1',
      attenuation_h_db: '0 10 10 10',
      attenuation_v_db: '10 10 0 10',
    };
    const { erpKw, attenuationDb } = await stationOf({ ...FM, ...both });
    expect(attenuationDb.map((db) => erpKw * 10 ** (-db / 10))).toEqual(
      [1.1, 0.2, 1.1, 0.2].map((kw) => expect.closeTo(kw, 6)),
    );
    expect(erpKw).toBe(1.1);
    expect(await faultOf({ ...FM, ...both, erp_kw: '9' })).toContain('disagrees with the polarisations');
  });
});

describe('1.500', () => {
  const watts = { ...FM, erp_kw: undefined, erp_w: '1.500' };
  const commas = { frequency_mhz: '98,9', latitude: '46,1', longitude: '14,5' };

  it('is refused where nothing settles it, naming the option', async () => {
    for (const row of [watts, { ...watts, latitude: '46,1' }, { ...FM, ...commas, erp_kw: '1.500' }]) {
      expect(await faultOf(row)).toContain('"1.500" may be 1.5 or 1500. Say which mark is decimal with --decimal-mark');
    }
    expect((await stationOf(watts, { decimalMark: '.' })).erpKw).toBe(0.0015);
    expect((await stationOf(watts, { decimalMark: ',' })).erpKw).toBe(1.5);
  });

  it('follows the other numbers where that gives the natural reading', async () => {
    expect((await stationOf({ ...watts, ...commas })).erpKw).toBe(1.5);
    expect((await stationOf({ ...FM, erp_kw: '1.500' })).erpKw).toBe(1.5);
    expect((await stationsIn(table(watts, { ...watts, id: 'b', erp_w: '0.5' })))[0].erpKw).toBe(0.0015);
  });

  it('has a cousin with six decimals, which is never taken for 2000 kW unasked', async () => {
    expect((await stationOf({ ...watts, erp_w: '0.760,001' })).erpKw).toBe(0.760001);
    expect(await faultOf({ ...FM, erp_kw: '2.000,000' })).toContain('may be 2 or 2000');
    expect((await stationOf({ ...FM, erp_kw: '2.000,000' }, { decimalMark: '.' })).erpKw).toBe(2);
  });

  it('is settled by the band for a frequency', async () => {
    expect((await stationOf({ ...MF, frequency_khz: '1.188' })).frequencyHz).toBe(1_188_000);
    expect((await stationOf({ ...FM, frequency_mhz: '98,950' })).frequencyHz).toBe(98_950_000);
  });
});

describe('frequency', () => {
  it('takes the edges of both bands, and nothing beyond', async () => {
    for (const frequency_mhz of ['87.5', '108']) expect(await faultOf({ ...FM, frequency_mhz })).toBe('');
    for (const frequency_khz of ['526.5', '1606.5']) expect(await faultOf({ ...MF, frequency_khz })).toBe('');
    expect(await faultOf({ ...FM, frequency_mhz: '108.01' })).toContain('108.01 is outside 87.5–108 MHz.');
    expect(await faultOf({ ...MF, frequency_khz: '526' })).toContain('526 is outside 526.5–1606.5 kHz.');
  });

  it('is medium wave without a unit only where the row shows it', async () => {
    expect((await stationOf({ ...MF, frequency_khz: undefined, Frekvenca: '1089' })).band).toBe('mf');
    expect(await faultOf({ ...FM, frequency_mhz: undefined, Frekvenca: '1089' })).toContain(
      '1089 is outside 87.5–108 MHz.',
    );
  });
});

describe('a medium-wave station', () => {
  const unpowered = { ...MF, emrp_kw: undefined };

  it('has its power as a cymomotive force, or as a transmitter on a mast', async () => {
    expect((await stationOf({ ...unpowered, 'c.m.f. (V)': '600' })).emrpKw).toBe(4);
    const fed = { ...unpowered, frequency_khz: '1000', 'Moč oddajnika (kW)': '10' };
    expect((await stationOf({ ...fed, mast_height_m: '74.9481' })).emrpKw).toBeCloseTo(10 * 10 ** 0.039, 5);
    expect(await faultOf(fed)).toContain('there is no mast height');
    expect(await faultOf({ ...fed, mast_height_m: '200' })).toContain('0.667 wavelengths tall');
    expect(await faultOf({ ...unpowered, power_kw: '10', mast_height_m: '75' })).toContain(
      "may be e.m.r.p. or the transmitter's",
    );
    expect(await faultOf({ ...unpowered, erp_kw: '10' })).toContain('there is no e.m.r.p.');
  });

  it.each([
    [{}, undefined],
    [{ night_emrp_kw: '10' }, { emrpKw: 10, attenuationDb: [0, 6] }],
    [{ night_attenuation_db: '9 0' }, { emrpKw: 50, attenuationDb: [9, 0] }],
    [
      { night_cmf_v: '300', night_attenuation_db: 'ND' },
      { emrpKw: 1, attenuationDb: [] },
    ],
    [{ silent_at_night: 'da' }, { emrpKw: 0, attenuationDb: [] }],
    [{ night_emrp_kw: '0' }, { emrpKw: 0, attenuationDb: [] }],
  ])('by night with %o', async (columns, night) => {
    expect((await stationOf({ ...MF, attenuation_db: '0 6', ...columns })).night).toEqual(night);
  });

  it('has its period, network and case', async () => {
    const row = { ...MF, Obdobje: 'Noč', sync_group: 'si-918', modulation_case: 'c' };
    expect(await stationOf(row)).toMatchObject({ period: 'night', syncGroup: 'si-918', modulationCase: 'C' });
    expect((await stationOf({ ...MF, sync_group: '-' })).syncGroup).toBeUndefined();
    expect(await faultOf({ ...row, silent_at_night: 'yes' })).toContain('silent then');
  });
});

describe('a decision', () => {
  it.each([
    '2024-02-01',
    '1. 2. 2024',
    '01.02.2024 0:00',
    '2024/2/1',
    '20240201',
    '45323',
    '1. februar 2024',
    'Feb 1, 2024',
    '01-Feb-2024',
  ])('starts on 1 February from %s', async (date) => {
    const { decision } = await stationOf({
      ...FM,
      'Št. odločbe': '38105-1/2024',
      Imetnik: 'Radio d.o.o.',
      'Velja od': date,
    });
    expect(decision).toEqual({ number: '38105-1/2024', holder: 'Radio d.o.o.', validFrom: '2024-02-01' });
  });

  it('takes the order of a date with slashes from another date or the option, and never guesses', async () => {
    const row = { ...FM, valid_from: '01/02/2024' };
    expect(await faultOf(row)).toContain('may be 2024-02-01 or 2024-01-02. Say which with --date-order');
    expect((await stationOf(row, { dateOrder: 'dmy' })).decision.validFrom).toBe('2024-02-01');
    expect((await stationOf({ ...row, valid_until: '12/31/2030' })).decision.validFrom).toBe('2024-01-02');
  });

  it('has real days, in order', async () => {
    const rows = [
      { valid_from: '29.2.2023' },
      { valid_from: '1.2.24' },
      { valid_from: '2024-01-02', valid_until: '2024-01-01' },
    ];
    const faults = await faultsIn(table(...rows.map((row, id) => ({ ...FM, ...row, id }))));
    expect(faults).toEqual(
      ['not a date', 'not a date', 'before it starts'].map((cause) => expect.stringContaining(cause)),
    );
  });
});

it('reads a country by code, ITU symbol or name', async () => {
  const stations = await stationsIn(
    table(...['si', 'HNG', 'I', 'Hrvaška'].map((country) => ({ ...FM, id: country, country }))),
  );
  expect(stations.map(({ country }) => country)).toEqual(['SI', 'HU', 'IT', 'HR']);
});
