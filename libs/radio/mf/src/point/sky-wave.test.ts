import { expect, it } from 'vitest';
import { SkyWave, geomagneticLatitudeDeg } from './sky-wave';

const at1Mhz = (mastHeightM = undefined) => new SkyWave(105.3, 1e6, mastHeightM);

it.each([
  [300, 51.5],
  [500, 46.7],
  [1000, 37.7],
  [1500, 30.6],
])('at 1 MHz and Φ = 46.2°, 300 V give at %d km %d dB(µV/m)', (distanceKm, fieldDbuvm) => {
  expect(at1Mhz().fieldDbuvm(distanceKm, 100, 46.2)).toBeCloseTo(fieldDbuvm, 1);
});

it('reflects a steep ray from the F layer, unless the frequency is low', () => {
  expect([220, 230].map((distanceKm) => at1Mhz().reflectionHeightKm(distanceKm))).toEqual([220, 100]);
  expect(new SkyWave(105.3, 600_000).reflectionHeightKm(1)).toBe(100);
});

it('holds the geomagnetic latitude within 60°', () => {
  expect(geomagneticLatitudeDeg({ latitude: 50, longitude: -69 })).toBeCloseTo(61.5);
  expect(geomagneticLatitudeDeg({ latitude: 50, longitude: 111 })).toBeCloseTo(38.5);
  expect(at1Mhz().fieldDbuvm(1000, 100, -75)).toBe(at1Mhz().fieldDbuvm(1000, 100, 60));
});

it('sends less upwards from a taller mast', () => {
  const at45Degrees = (mastHeightM) => 10 ** (at1Mhz(mastHeightM).verticalPatternDb(200, 100) / 20);
  expect(at45Degrees(undefined)).toBeCloseTo(Math.SQRT1_2, 6);
  expect(at45Degrees(1)).toBeCloseTo(Math.SQRT1_2, 4);
  expect(at45Degrees(299.792458 / 4)).toBeCloseTo(Math.cos(Math.PI / 2 / Math.SQRT2) * Math.SQRT2, 6);
});
