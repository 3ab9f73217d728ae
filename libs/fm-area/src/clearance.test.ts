import { groundAtM, sampleProfile } from '@doseg/fm-field';
import { growWindow, wholeWindow } from '@doseg/grid';
import { clearanceCorrectionDb, horizonOf } from '@doseg/p1546';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import * as batch from './batch';
import { BROKEN, WHOLE, between } from './cases.fixture';
import { ClearanceTable, degOfSlope } from './clearance-table';
import { makePeaks } from './peaks';

it.each([
  ['whole', WHOLE],
  ['broken', BROKEN],
])('scans %s terrain to the angle of the plain profile', (_, { ground: { elevation, grid, peaks }, scan }) => {
  makePeaks(peaks, elevation, growWindow(wholeWindow(grid), 170));
  const angles = fc.oneof(fc.constant(0), between(0, 2 * Math.PI), between(0, 2 * Math.PI));
  fc.assert(
    fc.property(
      fc.nat(383),
      fc.nat(383),
      angles,
      fc.integer({ min: 1, max: 160 }),
      between(-30, 5),
      (x, y, angle, steps, least) => {
        const [east, south, altitudeM] = [Math.cos(angle), Math.sin(angle), groundAtM(elevation, x, y) + 10];
        fc.pre(!Number.isNaN(altitudeM));
        const horizon = horizonOf(sampleProfile(elevation, { x, y, east, south }, steps), altitudeM, 16);
        const cell = {
          columns: x,
          rows: y,
          groundM: altitudeM - 10,
          east: -east,
          south: -south,
          steps,
          slope: least,
          slopeLimit: Infinity,
        };
        // The second cell starts from the first one's horizon.
        for (const [name, value] of Object.entries(cell)) batch[name].fill(value, 0, 2);
        scan.run(2, 10);
        const expectedDeg = Math.max(horizon?.angleDeg ?? 0, degOfSlope(least));
        for (const i of [0, 1]) expect(degOfSlope(batch.slope[i])).toBeCloseTo(expectedDeg, 4);
      },
    ),
    { numRuns: 3000 },
  );
});

it('tabulates the correction within 0.002 dB, and never stops a scan too soon', () => {
  fc.assert(
    fc.property(
      between(87.5, 108),
      fc.oneof(between(-5, 5), between(0, 120)),
      between(0, 35),
      (frequencyMhz, slope, lossDb) => {
        const table = new ClearanceTable(frequencyMhz);
        expect(
          Math.abs(table.correctionDb(slope) - clearanceCorrectionDb(frequencyMhz, degOfSlope(slope))),
        ).toBeLessThan(0.002);
        const stop = table.slopeLosing(lossDb);
        expect(stop === Infinity || table.openDb - table.correctionDb(stop) > lossDb).toBe(true);
      },
    ),
    { numRuns: 500 },
  );
});
