import type { FmStation } from '@doseg/act';
import { expect, it } from 'vitest';
import { stationOf } from './draft';

const BASE: FmStation = {
  band: 'fm',
  id: 'base',
  name: 'Base',
  country: 'SI',
  frequencyHz: 98_900_000,
  latitude: 46 + 1 / 7,
  longitude: 14.5,
  erpKw: 10 ** 0.17,
  antennaHeightM: 80,
  siteAltitudeM: 1740,
  attenuationDb: [0, 1 / 3, 6],
  effectiveHeightsM: [100, 200],
  reception: 'mono',
  decision: { holder: 'Holder' },
};

it.each(['en', 'sl'] as const)('changes only what was typed, in %s', (language) => {
  expect(stationOf({}, BASE, language).station).toEqual(BASE);
  expect(stationOf({ frequency: ' 104,3' }, BASE, language).station).toEqual({ ...BASE, frequencyHz: 104_300_000 });
});

it('leaves the notified heights behind when the antenna moves', () => {
  expect(stationOf({ latitude: '46.2' }, BASE, 'en').station).toMatchObject({
    siteAltitudeM: undefined,
    effectiveHeightsM: [],
  });
});

it('keeps an altitude that is typed for the new site', () => {
  expect(stationOf({ latitude: '46.2', altitude: '538' }, BASE, 'en').station).toMatchObject({ siteAltitudeM: 538 });
});

it('reads a pattern with either decimal mark', () => {
  expect(stationOf({ pattern: '0 1,5; 3.5, 6' }, BASE, 'sl').station?.attenuationDb).toEqual([0, 1.5, 3.5, 6]);
});

it.each([
  [{ altitude: '1.740' }, 'sl', { altitude: 'Izpustite ločilo tisočic.' }],
  [{ power: '1,000' }, 'en', { power: 'Leave out the thousands mark.' }],
  [{ frequency: '918' }, 'sl', { frequency: 'Od 87,5 do 108 MHz.' }],
  [{ pattern: '0,3,6' }, 'en', { pattern: 'Not a number.' }],
  [{ pattern: '0 '.repeat(35) }, 'en', { pattern: expect.stringContaining('35 values') }],
  [{ height: '' }, 'en', { height: 'Required.' }],
] as const)('names what is wrong with %o', (typed, language, faults) => {
  expect(stationOf(typed, BASE, language)).toEqual({ faults });
});
