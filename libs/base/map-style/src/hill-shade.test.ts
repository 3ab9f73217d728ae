import { expect, it } from 'vitest';
import { hillShade } from './hill-shade';
import { LEVEL_LIGHT } from './palette';

const lightAtCentre = (...heights) =>
  hillShade({ values: Float32Array.from(heights), columns: 3, rows: 3, stepM: 100 })[4];

it('lights a slope that faces north-west, and shades one that faces away', () => {
  expect(lightAtCentre(0, 20, 40, 20, 40, 60, 40, 60, 80)).toBeGreaterThan(LEVEL_LIGHT);
  expect(lightAtCentre(80, 60, 40, 60, 40, 20, 40, 20, 0)).toBeLessThan(LEVEL_LIGHT);
  expect(lightAtCentre(...Array(9).fill(300))).toBe(LEVEL_LIGHT);
});

it('draws no cliff where the terrain ends', () => {
  expect(lightAtCentre(NaN, 900, 900, NaN, 900, 900, NaN, 900, 900)).toBe(LEVEL_LIGHT);
});
