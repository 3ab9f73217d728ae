import * as act from '@doseg/act';
import * as grid from '@doseg/grid';
import * as p1546 from '@doseg/p1546';
import { expect, it } from 'vitest';
import * as kernel from '../../assembly/constants';

it.each([
  ['CELL_M', grid.CELL_M],
  ['STEPS_PER_KM', 1000 / grid.CELL_M],
  ['BLOCK_CELLS', grid.BLOCK_CELLS],
  ['TILE_CELLS', grid.TILE_CELLS],
  ['RADIANS_PER_DEGREE', grid.RADIANS_PER_DEGREE],
  ['MAX_PATTERN_POINTS', act.MAX_PATTERN_POINTS],
  ['MAX_DISTANCE_KM', p1546.MAX_DISTANCE_KM],
  ['MAX_H1_M', p1546.MAX_H1_M],
  ['TRANSMITTER_RANGE_KM', p1546.TRANSMITTER_RANGE_KM],
  ['RECEIVER_RANGE_KM', p1546.RECEIVER_RANGE_KM],
  ['LEAST_CLEARANCE_DEG', p1546.LEAST_CLEARANCE_DEG],
  ['GREATEST_CLEARANCE_DEG', p1546.GREATEST_CLEARANCE_DEG],
  ['EFFECTIVE_EARTH_RADIUS_KM', p1546.EFFECTIVE_EARTH_RADIUS_KM],
  ['FREE_SPACE_AT_1_KM_DBUVM', p1546.freeSpaceDbuvm(1)],
])('compiles the kernel with the %s of the library that owns it', (name, value) => {
  expect(value).toBeTypeOf('number');
  expect(kernel).toHaveProperty(name, value);
});
