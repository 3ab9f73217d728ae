import fc from 'fast-check';
import proj4 from 'proj4';
import { expect, it } from 'vitest';
import { convergenceDeg, toGridPoint, toPosition } from './projection';

const d96 = proj4('+proj=tmerc +lon_0=15 +k=0.9999 +x_0=500000 +y_0=-5000000 +ellps=GRS80');
const positions = fc.record({
  latitude: fc.double({ min: 30, max: 62, noNaN: true }),
  longitude: fc.double({ min: -5, max: 35, noNaN: true }),
});

it('agrees with proj4 within a millimetre, and returns to where it started', () => {
  fc.assert(
    fc.property(positions, (position) => {
      const point = toGridPoint(position);
      const [eastingM, northingM] = d96.forward([position.longitude, position.latitude]);
      expect(Math.hypot(point.eastingM - eastingM, point.northingM - northingM)).toBeLessThan(0.001);
      expect(toPosition(point).latitude).toBeCloseTo(position.latitude, 9);
      expect(toPosition(point).longitude).toBeCloseTo(position.longitude, 9);
    }),
  );
});

it('has grid north east of true north, east of the central meridian', () => {
  expect(convergenceDeg({ latitude: 46, longitude: 15 })).toBeCloseTo(0, 6);
  expect(convergenceDeg({ latitude: 46, longitude: 16 })).toBeCloseTo(Math.sin((46 * Math.PI) / 180), 3);
});
