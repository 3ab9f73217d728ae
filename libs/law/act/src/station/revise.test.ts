import { expect, it } from 'vitest';
import { changeWarnings } from './change-warnings';
import { withChanges } from './revise';
import { fmStation, mfStation } from './station.fixture';
import { validStation } from './validate';

const summit = fmStation({ siteAltitudeM: 1740, effectiveHeightsM: [900, 1100], decision: { holder: 'Radio' } });
const revised = (before, changes) => validStation(withChanges(before, changes), before.id);
const warningsOf = (before, changes) =>
  changeWarnings(before, revised(before, changes)).map(({ code, field }) => `${field} ${code}`);

it('keeps what is not named, and warns of what is cleared', () => {
  const changes = { erpKw: 2, name: undefined, 'decision.holder': undefined };
  expect(revised(summit, changes)).toEqual({ ...summit, erpKw: 2, name: summit.id, decision: undefined });
  expect(warningsOf(summit, changes)).toEqual(['name cleared', 'decision.holder cleared']);
});

it.each([{ latitude: 46.2 }, { longitude: 14.801 }])("drops the old site's heights on a move to %o", (move) => {
  expect(revised(summit, move)).toEqual({ ...summit, ...move, siteAltitudeM: undefined, effectiveHeightsM: [] });
  expect(warningsOf(summit, move)).toEqual(['siteAltitudeM dropped', 'effectiveHeightsM dropped']);
});

it('keeps the heights that a move gives again', () => {
  const move = { latitude: 46.2, siteAltitudeM: 538 };
  expect(revised(summit, move)).toMatchObject({ siteAltitudeM: 538, effectiveHeightsM: [] });
  expect(warningsOf(summit, move)).toEqual(['effectiveHeightsM dropped']);
  expect(warningsOf(summit, { ...move, siteAltitudeM: 1740 })).toContain('siteAltitudeM outdated');
});

it('takes a position that is only rounded to a second for the same site', () => {
  expect(revised(summit, { latitude: summit.latitude + 0.5 / 3600 }).siteAltitudeM).toBe(1740);
});

it('keeps the effective heights of a raised antenna, and says so', () => {
  expect(revised(summit, { antennaHeightM: 80 })).toEqual({ ...summit, antennaHeightM: 80 });
  expect(warningsOf(summit, { antennaHeightM: 80 })).toEqual(['effectiveHeightsM outdated']);
});

it('gives the night what it does not state from the day', () => {
  const day = mfStation({ attenuationDb: [0, 6] });
  const lower = revised(day, { 'night.emrpKw': 0.5 });
  expect(lower.night).toEqual({ emrpKw: 0.5, attenuationDb: [0, 6] });
  expect(revised(lower, { 'night.emrpKw': undefined })).toEqual(day);
});

it("gives a night that is no longer silent the day's pattern", () => {
  const silent = mfStation({ attenuationDb: [0, 6], night: { emrpKw: 0, attenuationDb: [] } });
  expect(revised(silent, { 'night.emrpKw': 0.5 }).night).toEqual({ emrpKw: 0.5, attenuationDb: [0, 6] });
  expect(revised(silent, { 'night.emrpKw': undefined }).night).toBeUndefined();
});

it('warns when the night keeps a value that it shared with the day', () => {
  const station = mfStation({ emrpKw: 10, night: { emrpKw: 10, attenuationDb: [] } });
  expect(warningsOf(station, { emrpKw: 5, attenuationDb: [0, 6] })).toEqual([
    'night.emrpKw outdated',
    'night.attenuationDb outdated',
  ]);
  expect(warningsOf({ ...station, night: undefined }, { emrpKw: 5, attenuationDb: [0, 6] })).toEqual([]);
});
