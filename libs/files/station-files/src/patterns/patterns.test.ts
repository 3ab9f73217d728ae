import { describe, expect, it } from 'vitest';
import { FM, MF, faultOf, faultsIn, stationOf, stationsIn, table } from '../register.fixture';

const patternOf = async (columns, options?) => (await stationOf({ ...FM, ...columns }, options)).attenuationDb;
const columnsOf = (heading, values) =>
  Object.fromEntries(values.map((value, i) => [heading((360 * i) / values.length), value]));

describe('a pattern in a register', () => {
  it.each([
    '0 1,5 6 1,5',
    '0;1.5;6;1.5;',
    '0,1.5,6,1.5',
    '[0, 1.5, 6, 1.5]',
    '0|1,5|6|1,5',
    '0:0 90:1.5 180:6 270:1.5',
  ])('is read from the cell %s', async (attenuation_db) =>
    expect(await patternOf({ attenuation_db })).toEqual([0, 1.5, 6, 1.5]),
  );

  it.each(['#', '#°', 'A#', 'az_#', 'att# (dB)', 'Slabljenje pri #°'])(
    'is read from 36 columns headed %s',
    async (form) => {
      const values = Array.from({ length: 36 }, (_, i) => i / 2);
      expect(await patternOf(columnsOf((azimuth) => form.replace('#', azimuth), values))).toEqual(values);
    },
  );

  it('may repeat its first value at 360°', async () => {
    expect(await patternOf({ attenuation_db: `0 ${'3 '.repeat(35)}0` })).toEqual([0, ...Array(35).fill(3)]);
  });

  it('is kept apart from columns of effective heights', async () => {
    const columns = {
      ...columnsOf(String, [0, 3, 6, 3]),
      ...columnsOf((azimuth) => `Heff ${azimuth} (m)`, [100, -20, 300, 40]),
    };
    expect(await stationOf({ ...FM, ...columns })).toMatchObject({
      attenuationDb: [0, 3, 6, 3],
      effectiveHeightsM: [100, -20, 300, 40],
    });
  });

  it.each([
    [{ pattern: '1 0.1' }, { patternUnit: 'field' }],
    [{ 'Relative field': '1 0.1' }, {}],
    [{ 'Diagram (%)': '100 10' }, {}],
    [{ pattern: '0 -20' }, {}],
    [{ attenuation_db: '0 -20' }, { patternUnit: 'gain' }],
    [{ attenuation_db: '1 0.1' }, { patternUnit: 'field' }],
    [{ attenuation_db: '0 20' }, { patternUnit: 'dbw' }],
    [{ pattern: '6 -14' }, { patternUnit: 'gain' }],
    [{ pattern: '1 0.1', pattern_unit: 'field' }, { patternUnit: 'db' }],
    [{ pattern: '2000 W 20 W' }, {}],
    [{ pattern: '33 13 dBW' }, {}],
    [{ 'Diagram (dBi)': '-1 -21' }, {}],
    [{ 'ERP po azimutih (kW)': '2 0,02' }, {}],
    [{ erp_by_azimuth_dbw: '33 13' }, {}],
    [{ 'ERP pattern': '33 13' }, { powerUnit: 'dbw' }],
    [{ 'Antenna gain pattern': '7 -13' }, {}],
    [{ P: '33 13' }, { columns: ['pattern_dbw=P'] }],
    [{ attenuation_db: '0 20' }, { patternUnit: 'field' }],
  ])('is 0 and 20 dB from %o with %o', async (columns, options) => {
    expect(await patternOf(columns, options)).toEqual([0, 20]);
  });

  it.each([
    [
      { pattern: '1 0.7 0.5 0.7' },
      'may be dB or relative field. Say which with --pattern-unit db or --pattern-unit field.',
    ],
    [{ pattern: '100 70 50 70' }, '--pattern-unit percent'],
    [{ attenuation_db: '0 -3 -6 -3' }, '--pattern-unit gain'],
    [{ attenuation_db: '0 3 -6 3' }, 'at 180°, -6 is outside 0–200 dB.'],
    [{ attenuation_db: '0 '.repeat(34) + '3' }, 'it has 35 values'],
    [{ attenuation_db: '3,5' }, 'is one value'],
    [{ attenuation_db: '0;;3;4' }, 'at value 2 of 4, the value is missing.'],
    [{ attenuation_db: '0:0 10:3 20:6 30:3' }, 'is out of step'],
    [{ 0: '0', 90: '', 180: '6', 270: '3' }, 'at 90°, the value is missing.'],
    [{ 0: '0', 60: '1', 180: '6', 240: '3', 300: '1' }, 'there is no column for 120°'],
    [{ pattern_dbw: '40 30' }, "in dbw, the values peak at 10 kW, but the row's power is 2 kW."],
    [{ pattern_w: '2 1' }, 'in w, the values peak at 0.002 kW'],
    [{ pattern_kw: '2 500 W 1 1' }, '"W" is not a number'],
    [{ pattern_w: '2.000 20' }, '--decimal-mark'],
    [{ pattern: 'D' }, 'the antenna is directional, but the row has no pattern'],
  ])('is refused as %o', async (columns, cause) => {
    expect(await faultOf({ ...FM, ...columns })).toContain(cause);
  });
});

describe('a pattern that may not be attenuation', () => {
  const BEAM = [0, 3, 10, 3];
  const near = (values) => values.map((value) => expect.closeTo(value, 2));
  const SCALES = {
    dbw: (kw) => BEAM.map((db) => 10 * Math.log10(kw) + 30 - db),
    w: (kw) => BEAM.map((db) => 1000 * kw * 10 ** (-db / 10)),
    kw: (kw) => BEAM.map((db) => kw * 10 ** (-db / 10)),
    gain: () => BEAM.map((db) => 12.5 - db),
    field: () => BEAM.map((db) => 10 ** (-db / 20)),
    percent: () => BEAM.map((db) => 100 * 10 ** (-db / 20)),
  };
  const written = (unit, kw) => SCALES[unit](kw).map((value) => value.toFixed(7));
  const cases = Object.keys(SCALES).flatMap((unit) => [0.0005, 0.01, 0.1, 1, 50].map((kw) => [unit, kw]));

  it.each(cases)('in %s at %f kW is asked about, and every choice that is offered works', async (unit, kw) => {
    for (const columns of [columnsOf(String, written(unit, kw)), { pattern: written(unit, kw).join(' ') }]) {
      const row = { ...FM, erp_kw: kw, ...columns };
      const choices = [...(await faultOf(row)).matchAll(/--pattern-unit (\w+)/g)].map(([, choice]) => choice);
      expect(choices).toContain(unit);
      for (const patternUnit of choices) expect(await faultOf(row, { patternUnit })).toBe('');
      expect(await stationOf(row, { patternUnit: unit })).toMatchObject({ erpKw: kw, attenuationDb: near(BEAM) });
    }
  });

  it.each(cases)('in %s at %f kW is attenuation if its heading says so', async (unit, kw) => {
    const values = written(unit, kw).map(Number);
    if (values.some((db) => db < 0 || db > 200))
      expect(await faultOf({ ...FM, Slabljenje: values.join(' ') })).not.toBe('');
    else expect(await patternOf({ erp_kw: kw, Slabljenje: values.join(' ') })).toEqual(values);
  });

  it.each([
    ['erp_dbw_#', 'dbw'],
    ['ERP # (W)', 'w'],
    ['#° (kW)', 'kw'],
    ['Moč v kW pri #°', 'kw'],
  ])('is read from columns headed %s, which also give the power', async (form, unit) => {
    const columns = columnsOf((azimuth) => form.replace('#', azimuth), written(unit, 2));
    for (const erp_kw of ['2', undefined]) {
      expect(await stationOf({ ...FM, erp_kw, ...columns })).toMatchObject({
        erpKw: expect.closeTo(2, 4),
        attenuationDb: near(BEAM),
      });
    }
  });

  it('counts powers from the stated maximum, which the azimuths may straddle', async () => {
    expect(await patternOf({ erp_kw: 1, pattern_dbw: '29 20' })).toEqual([1, 10]);
  });

  it('adds the powers of two polarisations', async () => {
    const columns = {
      ...columnsOf((azimuth) => `ERP H ${azimuth} (W)`, [900, 100, 100, 100]),
      ...columnsOf((azimuth) => `ERP V ${azimuth} (W)`, [100, 400, 0, 400]),
    };
    expect(await stationOf({ ...FM, erp_kw: undefined, ...columns })).toMatchObject({
      erpKw: expect.closeTo(1, 6),
      attenuationDb: near([0, 3.01, 10, 3.01]),
    });
    const unlabelled = { ...FM, erp_kw: undefined, erp_h_kw: 1, erp_v_kw: 0.1, pattern_h: '0 10', pattern_v: '20 0' };
    expect(await faultOf(unlabelled)).toMatch(/"pattern_v": the values peak at 20.*--pattern-unit dbw/);
  });

  it('holds the day and the night each to its own power', async () => {
    const row = { ...MF, pattern: '50 5', night_pattern: '1 10' };
    const night = { emrpKw: 10, attenuationDb: [10, 0] };
    expect(await faultOf(row)).toContain('--pattern-unit kw');
    expect(await stationOf(row, { patternUnit: 'kw' })).toMatchObject({ emrpKw: 50, attenuationDb: [0, 10], night });
    expect(await faultOf({ ...MF, night_emrp_kw: 0.1, night_pattern: '20 0' })).toContain('--pattern-unit dbw');
  });

  it('is attenuation where it peaks at the power by chance, as the rest of its column shows', async () => {
    const rows = ['0 20', '0 12', '5 0', '0 7'].map((pattern, id) => ({ ...FM, id, erp_kw: 0.1, pattern }));
    expect((await stationsIn(table(...rows)))[0].attenuationDb).toEqual([0, 20]);
    expect(await faultsIn(table(...rows.map((row) => ({ ...row, pattern: '20 0' }))))).toEqual([
      expect.stringMatching(/^r.csv, row 2, .* Likewise rows 3, 4, 5\.$/),
    ]);
  });
});
