import { describe, expect, it } from 'vitest';
import { groundAtM } from './elevation';
import { PlainField } from './field';
import { groundOf, stationAt } from './ground.fixture';
import { placeTransmitter } from './transmitter';

const CHOICES = { receiverHeightM: 10, seaType: 'warm' };
const explain = (ground, station, column, row) =>
  new PlainField(ground, placeTransmitter(ground, station), 50, CHOICES).explain({ column, row });

const plain = groundOf(() => 300);

it('reads the ground between cells, and misses it only where a missing corner has weight', () => {
  const { elevation } = groundOf((x, y) => (x === 5 && y === 5 ? NaN : 10 * x + y));
  expect(groundAtM(elevation, 1.25, 2.5)).toBeCloseTo(15);
  expect(groundAtM(elevation, 4, 4.5)).toBeCloseTo(44.5);
  expect(groundAtM(elevation, 4.01, 4.5)).toBeNaN();
  expect(groundAtM(elevation, 1e7, 0)).toBeNaN();
});

it('takes h1 over 3–15 km, or over 0.2 d to d on a shorter path', () => {
  const slope = groundOf((x) => x);
  const station = stationAt(10, 50, { siteAltitudeM: 1000, antennaHeightM: 20 });
  expect(explain(slope, station, 300, 50).h1M).toBeCloseTo(1020 - (10 + 90), 3);
  expect(explain(slope, station, 60, 50).h1M).toBeCloseTo(1020 - (10 + 30), 3);
});

it('finds the ridge that sets the clearance angle, but not one past 16 km or behind the transmitter', () => {
  const ridge = groundOf((x) => (x === 100 ? 510 : 0));
  const angleDeg = (from, to) => explain(ridge, stationAt(from, 50), to, 50).clearanceAngleDeg;
  expect(angleDeg(10, 105)).toBeCloseTo(45, 3);
  expect(angleDeg(10, 262)).toBeLessThan(0);
  expect(angleDeg(101.5, 105)).toBeLessThan(0);
});

it('reads the pattern from true north, which is not grid north', () => {
  const field = explain(plain, stationAt(10, 200, { attenuationDb: [0, 90, 90, 90] }), 10, 10);
  expect(field.azimuthDeg).toBeCloseTo(359.64, 1);
  expect(field.steps.at(-1)).toMatchObject({ name: 'pattern', changeDb: expect.closeTo(field.azimuthDeg - 360, 6) });
});

it('has steps that add up to the field, even in the cell of the mast', () => {
  for (const column of [10, 13, 200]) {
    const { steps, fieldDbuvm } = explain(plain, stationAt(10, 10), column, 10);
    expect(steps.reduce((sum, { changeDb }) => sum + changeDb, 0)).toBeCloseTo(fieldDbuvm, 9);
    expect(fieldDbuvm).toBeLessThan(140);
  }
});

describe('where terrain is missing', () => {
  const eastOnly = groundOf((x) => (x < 200 ? NaN : 300));
  const side = (x, changes, column = 380) => explain(eastOnly, stationAt(x, 50, changes), column, 50);

  it('prefers notified heights, blended from the antenna between 3 and 15 km', () => {
    const notified = { effectiveHeightsM: [640], antennaHeightM: 40 };
    expect(side(10, notified)).toMatchObject({ h1M: 640, h1Basis: 'notified-heights' });
    expect(side(150, { ...notified, siteAltitudeM: 900 }, 240).h1M).toBeCloseTo(340, 3);
  });

  it('else takes the samples that exist', () => {
    expect(side(150, { siteAltitudeM: 900 })).toMatchObject({ h1M: 640, h1Basis: 'partial-terrain' });
  });

  it('else the greater of the antenna height and its altitude above the cell, and never sea level', () => {
    expect(side(10, { siteAltitudeM: 900 })).toMatchObject({ h1M: 640, h1Basis: 'antenna-height' });
    expect(side(10, { siteAltitudeM: 100 }).h1M).toBe(40);
    expect(side(10, {})).toMatchObject({ h1M: 40, transmitterGroundM: undefined });
    expect(side(10, {}).transmitterAngleDeg).toBeCloseTo(-0.2546, 3);
  });

  it('has a clearance angle of 0 when no sample exists', () => {
    expect(side(10, {}, 200).clearanceAngleDeg).toBe(0);
  });
});
