// The API and the console store whatever `validStation` lets through, so all of that must read back.
import { STATION_RANGES as RANGES, fieldsOfBand, validStation, valueAtAzimuth, valueOf } from '@doseg/act';
import { fmStation } from '@doseg/act/fixtures';
import { canonicalJson } from '@doseg/file-io';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parseRegister } from '../read-register';
import { faultsIn, stationsIn } from '../register.fixture';
import { registerCsv } from './csv-writer';
import { stationJson } from './station-json';
import { registerT01 } from './t01-writer';

const AWKWARD = [
  'n/a',
  '-',
  'Total',
  '# 1',
  '#REF!',
  ' a  b ',
  "'=1",
  "a;'-b",
  '="007"',
  '"a"',
  'id',
  'c\u030c',
  'Å¡',
  'a.msi',
];
const optional = (arbitrary) => fc.option(arbitrary, { nil: undefined });
const text = fc.oneof(
  fc.constantFrom('Boč', '', ...AWKWARD),
  fc.string({ unit: 'binary', maxLength: 8 }).filter((any) => !/\p{Cc}/u.test(any)),
);
// Adding 0 makes 0 of -0, as storing does.
const within = ({ min, max }) =>
  fc
    .oneof(
      fc.double({ min, max, noNaN: true }),
      fc.constantFrom(0, 0.5, 1, 1.234, 100).filter((usual) => usual >= min && usual <= max),
      fc.integer({ min: Math.ceil(min), max: Math.floor(max) }),
    )
    .map((value) => value + 0);
const list = (range) =>
  fc
    .constantFrom(0, 1, 2, 7, 35, 36, 37)
    .chain((length) => fc.array(within(range), { minLength: length, maxLength: length }));
const pattern = fc.oneof(list(RANGES.attenuationDb), list({ min: 0, max: 1 }));
const common = {
  ...{ id: text.filter(Boolean), name: text, country: fc.constantFrom('', 'SI', 'AT', 'UK', 'NA', 'XX') },
  ...{ latitude: within(RANGES.latitude), longitude: within(RANGES.longitude), attenuationDb: pattern },
  ...{ minFieldDbuvm: optional(within(RANGES.minFieldDbuvm)), assumed: optional(text) },
  decision: optional(
    fc.record({
      ...{ number: optional(text), holder: optional(text) },
      ...{
        validFrom: optional(fc.constantFrom('0001-01-01', '2026-02-03')),
        validUntil: optional(fc.constant('9999-12-31')),
      },
    }),
  ),
};
const valid = (fields) => fc.record({ ...common, ...fields }).map((station) => validStation(station, 'made up'));
const fm = valid({
  ...{ band: fc.constant('fm'), frequencyHz: fc.integer({ min: 87_500_000, max: 108_000_000 }) },
  ...{ erpKw: within(RANGES.erpKw), antennaHeightM: within(RANGES.antennaHeightM) },
  ...{ siteAltitudeM: optional(within(RANGES.siteAltitudeM)), effectiveHeightsM: list(RANGES.effectiveHeightM) },
  reception: optional(fc.constantFrom('mono', 'stereo')),
});
const mf = valid({
  ...{ band: fc.constant('mf'), frequencyHz: fc.integer({ min: 526_500, max: 1_606_500 }) },
  ...{ emrpKw: within(RANGES.emrpKw), mastHeightM: optional(within(RANGES.mastHeightM)), syncGroup: optional(text) },
  ...{ modulationCase: optional(fc.constant('B')), period: optional(fc.constantFrom('day', 'night')) },
  night: optional(fc.record({ emrpKw: within({ ...RANGES.emrpKw, min: 0 }), attenuationDb: pattern })),
});
const register = fc.uniqueArray(fc.oneof(fm, mf), { minLength: 1, maxLength: 4, selector: ({ id }) => id });

/** A decision that says nothing is the same as none. */
const valuesOf = (station) => [station.id, ...fieldsOfBand(station.band).map((field) => valueOf(station, field))];

it.each([
  ['CSV', registerCsv],
  ['JSON', (stations) => JSON.stringify(stations.map(stationJson))],
  ["a result's stations.json", canonicalJson],
])('reads back any stations from %s', async (_, write) => {
  const property = fc.asyncProperty(register, async (stations) => {
    expect((await stationsIn(await write(stations))).map(valuesOf)).toEqual(stations.map(valuesOf));
  });
  await fc.assert(property, { numRuns: 200 });
});

it('reads back any FM station from a notice, within its losses, or refuses to write it', async () => {
  let written = 0;
  const property = fc.asyncProperty(fm, fc.constantFrom('a', undefined), async (any, plainId) => {
    const station = { ...any, id: plainId ?? any.id };
    const entries = [{ station, place: 'made up' }];
    const notices = await registerT01(
      { entries, suppressions: [] },
      { administration: 'SVN', polarisation: 'H' },
    ).catch((error) => void expect(error.code).toBe('invalid-input'));
    if (!notices) return;
    written++;
    const [read] = await stationsIn(notices.bytes);
    const near = (field, tolerance) =>
      expect(Math.abs(read[field] - station[field]), field).toBeLessThanOrEqual(tolerance);
    expect([read.id, read.frequencyHz, read.reception]).toEqual([station.id, station.frequencyHz, station.reception]);
    expect(read.decision?.validUntil).toBe(station.decision?.validUntil);
    for (const field of ['latitude', 'longitude']) near(field, 0.501 / 3600);
    near('erpKw', 2e-4 * station.erpKw);
    near('antennaHeightM', 0.5);
    for (let azimuth = 0; azimuth < 360; azimuth += 10) {
      const errorOf = (field) =>
        Math.abs(valueAtAzimuth(read[field], azimuth) - valueAtAzimuth(station[field], azimuth));
      expect(errorOf('attenuationDb')).toBeLessThan(0.0501);
      expect(errorOf('effectiveHeightsM')).toBeLessThan(0.501);
    }
  });
  await fc.assert(property, { numRuns: 200 });
  expect(written).toBeGreaterThan(80);
});

it('marks only the row that needs it as literal, honours an edit of it, and says what is unusual', async () => {
  const stations = [fmStation({ id: 'usual' }), fmStation({ id: 'odd', attenuationDb: Array(35).fill(2) })];
  const csv = new TextDecoder().decode(await registerCsv(stations));
  expect(
    csv
      .trimEnd()
      .split('\r\n')
      .map((line) => line.split(',').at(-1)),
  ).toEqual(['literal', '', 'yes']);
  const { entries, notes } = await parseRegister(Buffer.from(csv.replaceAll('98.9', '100.3')), 'r.csv');
  expect(entries[1].station.frequencyHz).toBe(100_300_000);
  expect(notes).toEqual([expect.stringContaining('row 3: attenuationDb has 35 values')]);
  expect(await faultsIn(csv.replace(',yes', ','))).toEqual([expect.stringContaining('35 values')]);
});

it('reads its own JSON as any other once a column is added to it', async () => {
  expect(await stationsIn(JSON.stringify({ ...fmStation(), holder: 'Radio' }))).toMatchObject([
    { decision: { holder: 'Radio' } },
  ]);
  const edited = { ...stationJson(fmStation()), frequencyMhz: 100 };
  expect(await faultsIn(JSON.stringify(edited))).toEqual([expect.stringContaining('disagrees')]);
});
