import fc from 'fast-check';
import { GRID, roughGround, stationAt } from '../point/ground.fixture';
import { Kernel } from './kernel';
import { createSharedGround } from './shared-ground';

export const between = (min, max) => fc.integer({ min: 0, max: 1e6 }).map((n) => min + ((max - min) * n) / 1e6);
const sometimes = (arbitrary, otherwise) => fc.oneof(fc.constant(otherwise), arbitrary);

/** `make` fills the ground that it is given. */
export function kernelOver(make, grid = GRID) {
  const shared = createSharedGround(grid);
  make(shared);
  return new Kernel(shared);
}

export const WHOLE = kernelOver((into) => roughGround({ into }));
const BROKEN = kernelOver((into) => roughGround({ into, voids: true }));
export const kernels = fc.boolean().map((broken) => () => (broken ? BROKEN : WHOLE));

export const blocks = fc.record({ column: fc.nat(2), row: fc.nat(2) });
export const choices = fc.record({
  receiverHeightM: sometimes(between(1, 30), 10),
  seaType: fc.constantFrom('warm', 'cold'),
});

/** On the grid or off it, high or low, with or without what a register may leave out. */
export const sources = fc.record({
  station: fc
    .tuple(
      fc.oneof(between(0, 383), between(-1500, 1800)),
      fc.oneof(between(0, 383), between(-200, 600)),
      fc.record({
        frequencyHz: fc.integer({ min: 875, max: 1080 }).map((channel) => channel * 100_000),
        erpKw: between(0.01, 100),
        antennaHeightM: between(5, 200),
        siteAltitudeM: sometimes(between(0, 2800), undefined),
        attenuationDb: sometimes(fc.array(between(0, 30), { minLength: 1, maxLength: 36 }), []),
        effectiveHeightsM: sometimes(fc.array(between(-300, 1500), { minLength: 1, maxLength: 36 }), []),
      }),
    )
    .map(([x, y, changes]) => stationAt(x, y, changes)),
  timePercent: fc.constantFrom(1, 1, 50, 20),
  offsetDb: between(-20, 45),
});
