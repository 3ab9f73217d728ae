import { SHARED, describeWith, sharedCsv } from '@doseg/testing';
import { expect, it } from 'vitest';
import { horizonOf, meanGroundM, meanRangeKm } from './profile';

const ramp = { distancesKm: [0, 1, 2], groundM: [0, 100, 100] };

it('takes the mean of the line between points, wherever the range ends', () => {
  expect(meanGroundM(ramp, 0.5, 1.5)).toBeCloseTo(87.5);
});

it('has no mean across a gap, but skips the gap for a horizon', () => {
  const gapped = { distancesKm: [0, 1, 2], groundM: [0, NaN, 2000] };
  expect(meanGroundM(gapped, 0, 2)).toBeNaN();
  expect(horizonOf(gapped, 0, 2)).toEqual({ angleDeg: 45, distanceKm: 2 });
  expect(horizonOf(gapped, 0, 1.5)).toBeUndefined();
});

describeWith([SHARED], "the ITU's validation profiles", () => {
  it('give the heff, tca and eff1 of all 52 examples', () => {
    const points = sharedCsv('reference/p1546/itu-profiles.csv');
    const examples = sharedCsv('reference/p1546/itu-validation.csv');
    expect(examples).toHaveLength(52);
    for (const example of examples) {
      const own = points.filter((point) => point.profile === example.profile);
      const [distancesKm, groundM] = [own.map((p) => +p.distance_km), own.map((p) => +p.ground_m)];
      const lengthKm = distancesKm.at(-1);
      const back = { distancesKm: distancesKm.map((d) => lengthKm - d).reverse(), groundM: groundM.toReversed() };
      const altitudeM = groundM[0] + +example.ha_m;

      // The examples take the mean between the first and the last of their own points inside the range.
      const { fromKm, toKm } = meanRangeKm(lengthKm);
      const inside = distancesKm.filter((d) => d >= fromKm - 1e-9 && d <= toKm);
      const meanM = meanGroundM({ distancesKm, groundM }, inside[0], inside.at(-1));
      const tca = horizonOf(back, groundM.at(-1) + +example.h2_m, 16).angleDeg;
      const eff1 = horizonOf({ distancesKm, groundM }, altitudeM, 15).angleDeg;

      expect(Math.abs(altitudeM - meanM - example.heff_m), example.case).toBeLessThan(1e-4);
      expect(Math.abs(tca - example.tca_deg), example.case).toBeLessThan(1e-4);
      expect(Math.abs(eff1 - example.eff1_deg), example.case).toBeLessThan(1e-4);
    }
  });
});
