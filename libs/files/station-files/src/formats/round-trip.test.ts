import { fmStation, mfStation } from '@doseg/act/fixtures';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { FM, faultsIn, stationsIn, table } from '../register.fixture';
import { registerCsv } from './csv-writer';
import { stationJson } from './station-json';

const optional = (arbitrary) => fc.option(arbitrary, { nil: undefined });
const decimal = (min, max) => fc.integer({ min: min * 1000, max: max * 1000 }).map((thousandths) => thousandths / 1000);
const text = fc.constantFrom('Boč', '=1+1', '<b>', '../x', 'a, "b"; -c', '007', 'Total Radio', '# 1');
const values = (min, max) =>
  fc.constantFrom(3, 35).chain((length) => fc.array(decimal(min, max), { minLength: length, maxLength: length }));
const pattern = fc.oneof(
  fc.constant([]),
  values(0, 40).map((rest) => [0, ...rest]),
);
const common = {
  ...{ id: text, name: text, latitude: fc.double({ min: 40, max: 50, noNaN: true }), longitude: decimal(-10, 30) },
  ...{ attenuationDb: pattern, minFieldDbuvm: optional(decimal(30, 90)), assumed: optional(text) },
  decision: optional(
    fc.record({
      number: text,
      holder: optional(text),
      programme: optional(text),
      validUntil: optional(fc.constant('2031-02-03')),
    }),
  ),
};
const station = fc.oneof(
  fc
    .record({
      ...{ ...common, frequencyHz: fc.integer({ min: 87_500_000, max: 108_000_000 }), erpKw: decimal(0, 3) },
      ...{
        antennaHeightM: decimal(1, 5),
        siteAltitudeM: optional(decimal(-9, 9)),
        reception: optional(fc.constant('mono')),
      },
      effectiveHeightsM: values(-9, 9).map((rest) => [1.234, ...rest]),
    })
    .map(fmStation),
  fc
    .record({
      ...{ ...common, frequencyHz: fc.integer({ min: 526_500, max: 1_606_500 }), emrpKw: decimal(1, 30) },
      ...{
        mastHeightM: optional(decimal(1, 300)),
        syncGroup: optional(text),
        modulationCase: optional(fc.constant('B')),
      },
      ...{
        period: optional(fc.constant('day')),
        night: optional(fc.record({ emrpKw: decimal(0, 9), attenuationDb: pattern })),
      },
    })
    .map(mfStation),
);
const register = fc.uniqueArray(station, { minLength: 1, maxLength: 3, selector: ({ id }) => id });

it.each([
  ['JSON', (stations) => JSON.stringify(stations.map(stationJson))],
  ['CSV', registerCsv],
])('reads back any register from its own %s', async (_, write) => {
  const property = fc.asyncProperty(register, async (stations) => {
    expect(await stationsIn(await write(stations))).toEqual(stations);
  });
  await fc.assert(property, { numRuns: 200 });
});

const { latitude, longitude, ...unplaced } = FM;
it.each([
  ['an object with the list', { version: 1, stations: [FM] }],
  ['one station', { ...FM, erp_kw: 2, site_altitude_m: null }],
  ['a nested position', [{ ...unplaced, position: { latitude, longitude } }]],
  [
    'GeoJSON',
    { features: [{ type: 'Feature', properties: unplaced, geometry: { type: 'Point', coordinates: [14.5, 46.1] } }] },
  ],
])('reads JSON that is %s', async (_, document) => {
  expect(await stationsIn(JSON.stringify(document))).toEqual(await stationsIn(table(FM)));
});

it.each([
  [JSON.stringify([FM, { ...FM, id: 'b', erp_kw: true }]), 'station 2, "erp_kw": "true" is not a number.'],
  [JSON.stringify([{ ...FM, frequencyHz: 99_000_000 }]), 'disagrees with the column "frequency_mhz"'],
  [JSON.stringify([{ ...FM, attenuationDb: [0, null, 3] }]), 'at value 2 of 3, the value is missing.'],
  [JSON.stringify([FM, 3]), 'station 2: it is not an object'],
  ['[\n{"id": "a",}]', 'line 2: it is not valid JSON'],
  [JSON.stringify([FM]).replace('"2"', 'NaN'), 'station 1, "erp_kw": "NaN" is not a number.'],
  [`[\n${JSON.stringify(FM)},\n]`, 'line 3: it is not valid JSON'],
  ['[]', 'it holds no stations'],
])('refuses the JSON %s', async (content, cause) => {
  expect(await faultsIn(content)).toEqual([expect.stringContaining(cause)]);
});
