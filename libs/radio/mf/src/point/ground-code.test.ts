import { DEFAULT_METHOD } from '@doseg/act';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { ASSUMED_LAND, SEA, groundCode, groundOf } from './ground-code';
import { LEVEL_STARTS, groundPyramid } from './ground-tile';

const read = (conductivity) => groundOf(groundCode(Math.fround(conductivity)), DEFAULT_METHOD.choices);

it('keeps every value of two digits exactly', () => {
  for (const divisor of [1000, 100, 10, 1, 0.1, 0.01]) {
    for (let digits = 10; digits <= 100; digits++) {
      expect(read(digits / divisor).conductivityMsPerM).toBe(Number((digits / divisor).toPrecision(2)));
    }
  }
});

it('moves no other value by more than 0.5 %', () => {
  fc.assert(
    fc.property(fc.integer({ min: -2e6, max: 4e6 }), (exponent) => {
      const value = 10 ** (exponent / 1e6);
      expect(Math.abs(read(value).conductivityMsPerM / value - 1)).toBeLessThan(0.00501);
    }),
    { numRuns: 1000 },
  );
});

it('takes 1,000 mS/m and above as sea', () => {
  expect([10, 990, 1000, 5000].map((value) => read(value).permittivity)).toEqual([30, 40, 70, 70]);
});

it('puts the sea layer over the map, and assumed land where neither says anything', () => {
  const sea = new Uint8Array(65_536).fill(1, 0, 1);
  const cells = groundPyramid(sea, new Float32Array(65_536).fill(NaN).fill(10, 0, 2)).subarray(LEVEL_STARTS[0]);
  expect([...cells.subarray(0, 3)]).toEqual([SEA, groundCode(10), ASSUMED_LAND]);
});
