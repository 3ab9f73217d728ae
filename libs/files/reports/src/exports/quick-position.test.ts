import { toPosition } from '@doseg/grid';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { ByteWriter } from './byte-writer';
import { QuickPositions } from './quick-position';

it('interpolates positions within a millimetre of the projection', () => {
  const positions = new QuickPositions();
  const metres = (min, max) => fc.noBias(fc.integer({ min: 10 * min, max: 10 * max })).map((tenths) => tenths / 10);
  fc.assert(
    fc.property(metres(-300_000, 1_300_000), metres(-600_000, 900_000), (eastingM, northingM) => {
      const [quick, plain] = [positions.at(eastingM, northingM), toPosition({ eastingM, northingM })];
      const eastDeg = (quick.longitude - plain.longitude) * Math.cos((plain.latitude * Math.PI) / 180);
      expect(Math.hypot(eastDeg, quick.latitude - plain.latitude) * 111_000).toBeLessThan(0.001);
    }),
    { numRuns: 1000 },
  );
});

it('writes degrees as toFixed does', () => {
  const units = fc.oneof(fc.integer({ min: -1.8e9, max: 1.8e9 }), fc.constantFrom(0, 1e7, 1e8, 1e9, -1e8));
  fc.assert(
    fc.property(units, fc.constantFrom(-0.4, 0, 0.4), (whole, fraction) => {
      const out = new ByteWriter(0);
      out.degrees((whole + fraction) / 1e7);
      expect(new TextDecoder().decode(out.finish())).toBe((whole / 1e7).toFixed(7));
    }),
    { numRuns: 1000 },
  );
});
