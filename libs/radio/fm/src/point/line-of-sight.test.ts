import { expect, it } from 'vitest';
import { PlainField } from './field';
import { groundOf, roughGround, stationAt } from './ground.fixture';
import { isInLineOfSight } from './line-of-sight';
import { fieldsAtPoints } from './scattered-points';
import { placeTransmitter } from './transmitter';

function sightOver(heightM, column, antennaHeightM) {
  const ground = groundOf(heightM);
  const transmitter = placeTransmitter(ground, stationAt(5, 50, { antennaHeightM }));
  return isInLineOfSight(ground.elevation, transmitter, { column, row: 50 }, 10);
}

it('ends at the radio horizon of a smooth Earth', () => {
  // √(2 · 8,493 km · 10 m) from each of two antennas is 26.07 km.
  expect([5 + 260, 5 + 261].map((column) => sightOver(() => 0, column, 10))).toEqual([true, false]);
});

it('is blocked by one sample above the line, and not known across missing ground', () => {
  // Halfway along 10 km the line from 110 to 10 m is at 60 m, and the Earth bulges by 1.47 m.
  const withRidge = (ridgeM, voidAt) => (x) => (x === 55 ? ridgeM : x === voidAt ? NaN : 0);
  const cases = [withRidge(58), withRidge(59), withRidge(58, 80), withRidge(59, 80)];
  expect(cases.map((heightM) => sightOver(heightM, 105, 110))).toEqual([true, false, undefined, false]);
});

it('gives in scattered cells what the explanation gives, and nothing without terrain', () => {
  const ground = roughGround({ voids: true });
  const transmitter = placeTransmitter(ground, stationAt(200.3, 150.6));
  const field = new PlainField(ground, transmitter, 50, { receiverHeightM: 10, seaType: 'warm' });
  const cells = Array.from({ length: 40 }, (_, i) => ({ column: 20 + 7 * i, row: 200 - 3 * i }));
  const points = fieldsAtPoints(field, Int32Array.from([...cells.flatMap(Object.values), 380, 380]));
  const known = [...cells.keys()].filter((i) => !Number.isNaN(points.fieldsDbuvm[i]));
  expect(known.length).toBeGreaterThan(35);
  for (const i of known) {
    const { fieldDbuvm, steps } = field.explain(cells[i]);
    expect(points.fieldsDbuvm[i]).toBe(fieldDbuvm);
    expect(points.clearanceLossesDb[i]).toBeCloseTo(
      Math.max(0, -steps.find(({ name }) => name === 'clearance-angle').changeDb),
      9,
    );
  }
  expect(points.fieldsDbuvm.at(-1)).toBeNaN();
});
