import fc from 'fast-check';
import { expect, it } from 'vitest';
import { BEARINGS, bearingOf, directionOf, gridAzimuthDeg, sectorOf } from './bearing';
import { between } from './cases.fixture';

it('numbers every radial by its own direction', () => {
  for (let bearing = 0; bearing < BEARINGS; bearing++) {
    const { east, south } = directionOf(bearing);
    expect(bearingOf(east, south)).toBeCloseTo(bearing, 9);
  }
});

it('gives the azimuth of an arc tangent', () => {
  fc.assert(
    fc.property(between(0.001, 359.999), (azimuthDeg) => {
      const radians = (azimuthDeg * Math.PI) / 180;
      expect(gridAzimuthDeg(bearingOf(Math.sin(radians), -Math.cos(radians)))).toBeCloseTo(azimuthDeg, 4);
    }),
  );
});

it('has a sector that holds every cell of its window', () => {
  const place = fc.oneof(between(-30, 30), fc.integer({ min: -3, max: 10 }));
  fc.assert(
    fc.property(place, place, fc.integer({ min: 1, max: 8 }), fc.integer({ min: 1, max: 8 }), (x, y, columns, rows) => {
      const { first, last, nearest, farthest } = sectorOf({ x, y }, { column: 0, row: 0, columns, rows });
      for (let cell = 0; cell < columns * rows && nearest > 0; cell++) {
        const [east, south] = [(cell % columns) - x, Math.floor(cell / columns) - y];
        const bearing = bearingOf(east, south);
        const distance = Math.sqrt(east ** 2 + south ** 2);
        if ((bearing < first ? bearing + BEARINGS : bearing) >= last || distance < nearest || distance > farthest)
          return false;
      }
      return nearest === 0 || last - first <= BEARINGS / 2 + 2;
    }),
    { numRuns: 3000 },
  );
});
