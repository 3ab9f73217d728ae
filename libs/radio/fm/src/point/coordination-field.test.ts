import { predictFieldDbuvm } from '@doseg/p1546';
import { expect, it } from 'vitest';
import { CoordinationField } from './coordination-field';
import { effectiveHeights } from './effective-heights';
import { groundOf, stationAt } from './ground.fixture';
import { placeTransmitter } from './transmitter';

/** It rises by 1 m a cell eastwards, ends in the south, and has sea in the north. */
const ground = groundOf(
  (x, y) => (y > 300 ? NaN : x),
  (_, y) => y < 100,
);
const transmitterOf = (changes, x = 190, y = 190) => placeTransmitter(ground, stationAt(x, y, changes));
const fieldsAt = (x, y, changes) =>
  new CoordinationField(ground, transmitterOf(changes), { receiverHeightM: 10, seaType: 'warm' }).at({ x, y });

function plainFields(distanceKm, h1M, { seaKm = 0, lossDb = 0 } = {}) {
  const path = { frequencyMhz: 98.9, erpKw: 1, distanceKm, h1M, seaKm, seaType: 'warm', riseM: 0 };
  const [steadyDbuvm, troposphericDbuvm] = [50, 1]
    .map((timePercent) => predictFieldDbuvm({ ...path, timePercent, receiverHeightM: 10, receiverArea: 'rural' }))
    .map((fieldDbuvm) => expect.closeTo(fieldDbuvm - lossDb, 2));
  return { steadyDbuvm, troposphericDbuvm };
}

it('takes the effective height from the terrain, blended from the antenna under 15 km, also beyond the grid', () => {
  expect(fieldsAt(-810, 190)).toEqual({ ...plainFields(100, 40 + 90), terrainMissing: false });
  expect(fieldsAt(100, 190)).toMatchObject(plainFields(9, 40 + 45));
  expect(fieldsAt(190, -10.5)).toMatchObject(plainFields(20.05, 40, { seaKm: 10 }));
});

it('prefers notified heights, and says when it had neither them nor the terrain', () => {
  expect(fieldsAt(-810, 190, { effectiveHeightsM: [500] })).toMatchObject(plainFields(100, 500));
  expect(fieldsAt(190, 690, { effectiveHeightsM: [500] }).terrainMissing).toBe(false);
  expect(fieldsAt(190, 690)).toEqual({ ...plainFields(50, 40), terrainMissing: true });
});

it("takes 1 km and the pattern's maximum for a shorter path, and has no field beyond 1,000 km", () => {
  const directional = { attenuationDb: [2, 20, 20, 20] };
  expect(fieldsAt(195, 190, directional)).toMatchObject(plainFields(1, 40, { lossDb: 2 }));
  expect(fieldsAt(210, 190, { attenuationDb: [2, 2, 20, 20, 20, 2, 2, 2] }).steadyDbuvm).toBeLessThan(
    fieldsAt(210, 190).steadyDbuvm - 19,
  );
  expect(fieldsAt(190 + 10_001, 190)).toMatchObject({ steadyDbuvm: -Infinity, troposphericDbuvm: -Infinity });
});

it('gives 36 effective heights from true north, and names the directions that lack terrain', () => {
  const transmitter = transmitterOf();
  const heights = effectiveHeights(ground.elevation, transmitter);
  expect(heights).toHaveLength(36);
  for (const { azimuthDeg, heightM } of heights.filter(({ basis }) => basis === 'terrain')) {
    expect(heightM).toBeCloseTo(40 - 90 * Math.sin(((azimuthDeg - transmitter.convergenceDeg) * Math.PI) / 180), 2);
  }
  const lacking = heights.filter(({ basis }) => basis === 'partial-terrain').map(({ azimuthDeg }) => azimuthDeg);
  expect(lacking).toEqual([140, 150, 160, 170, 180, 190, 200, 210, 220]);
  const beyond = effectiveHeights(ground.elevation, transmitterOf({}, 190, 5000));
  expect(beyond[7]).toEqual({ azimuthDeg: 70, heightM: 40, basis: 'antenna-height' });
});
