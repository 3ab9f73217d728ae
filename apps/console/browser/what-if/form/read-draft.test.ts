import { type FmStation, valueAtAzimuth } from '@doseg/act';
import { expect, it } from 'vitest';
import { readDraft } from './read-draft';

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
  decision: { holder: 'Holder', number: '1/2026', programme: 'First' },
};

const read = (typed, language: 'en' | 'sl' = 'en') => readDraft({ base: BASE, etag: '1', typed }, 0, language);

it.each(['en', 'sl'] as const)('changes only what was typed, in %s', (language) => {
  expect(read({}, language).station).toEqual(BASE);
  expect(read({ frequency: ' 104,3' }, language).station).toEqual({ ...BASE, frequencyHz: 104_300_000 });
});

it('leaves the notified heights behind when the antenna moves', () => {
  const { station, texts } = read({ latitude: '46.2' });
  expect(station).toEqual({ ...BASE, latitude: 46.2, siteAltitudeM: undefined, effectiveHeightsM: [] });
  expect(texts.altitude).toBe('');
});

it('keeps an altitude that is typed for the new site', () => {
  expect(read({ latitude: '46.2', altitude: '538' }).station).toMatchObject({ siteAltitudeM: 538 });
});

it("keeps the decision, and none of FM's values, when the band changes", () => {
  const { station } = read({ band: 'mf', frequency: '918' });
  expect(station).toMatchObject({ band: 'mf', mastHeightM: 80, decision: BASE.decision });
  expect(station).not.toHaveProperty('erpKw');
});

it('gives a new station a provisional id by its place, and does not show it', () => {
  const { station, texts } = readDraft({ base: { ...BASE, id: 'proposal-1' }, typed: {} }, 2, 'en');
  expect([station?.id, texts.id]).toEqual(['proposal-3', '']);
});

it.each([
  [`45°54'`, `15°39'36"`, 1],
  ['45 54 00 N', '15 39,6 E', 1],
  ['45N5400', '015E3936', 1],
  ['45,9 S', '15,66 V', 1],
  ['45.9 S', '15.66 W', -1],
])('reads %s and %s', (latitude, longitude, sign) => {
  expect(read({ latitude, longitude }).site).toEqual({
    latitude: expect.closeTo(sign * 45.9, 9),
    longitude: expect.closeTo(sign * 15.66, 9),
  });
});

it('reads a pattern with either decimal mark', () => {
  expect(read({ pattern: '0 1,5; 3.5, 6' }, 'sl').station?.attenuationDb).toEqual([0, 1.5, 3.5, 6]);
});

it.each([90, -90, 10, 7, 22.5])('turns a pattern by %d° and keeps its shape', (turn) => {
  const turned = read({ pattern: '0 3 30 3', turn: String(turn) }).station!.attenuationDb;
  for (let azimuth = 0; azimuth < 360; azimuth += 5) {
    expect(valueAtAzimuth(turned, azimuth + turn)).toBeCloseTo(valueAtAzimuth([0, 3, 30, 3], azimuth), 5);
  }
});

it.each([
  [{ altitude: '1.740' }, 'sl', { altitude: 'Izpustite ločilo tisočic.' }],
  [{ power: '1,000' }, 'en', { power: 'Leave out the thousands mark.' }],
  [{ frequency: '918' }, 'sl', { frequency: 'Od 87,5 do 108 MHz.' }],
  [{ pattern: '0,3,6' }, 'en', { pattern: 'Not a number.' }],
  [{ pattern: '0 '.repeat(35) }, 'en', { pattern: expect.stringContaining('35 values') }],
  [{ turn: 'left' }, 'en', { turn: 'Not a number.' }],
  [{ height: '' }, 'en', { height: 'Required.' }],
  [{ name: 'a'.repeat(501) }, 'en', { name: 'At most 500 characters.' }],
  [{ latitude: '45 64' }, 'en', { latitude: expect.stringContaining('below 60') }],
  [{ latitude: '455400' }, 'en', { latitude: 'From −90 to 90°.' }],
  [{ latitude: '15 39 E' }, 'en', { latitude: 'That letter belongs to the other coordinate.' }],
  [{ latitude: '45 54 S' }, 'en', { latitude: expect.stringContaining('south or sever') }],
] as const)('names what is wrong with %o', (typed, language, faults) => {
  const { station, faults: found } = read(typed, language);
  expect({ station, found }).toEqual({ found: faults });
});
