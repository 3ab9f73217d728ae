import type { Range } from '@doseg/fault';
import { FitLimit } from '@doseg/proto/evaluator/v1/fit';
import { enumCodec } from './enum-codec';

/** How far below its maximum a fitted antenna can go. */
export const DEEPEST_NULL_RANGE: Range = { min: 0, max: 60, unit: 'dB' };
export const DEFAULT_DEEPEST_NULL_DB = 20;

export const fitLimitCodec = enumCodec('FitLimit', {
  request: FitLimit.REQUEST,
  'protected-cell': FitLimit.PROTECTED_CELL,
  coordination: FitLimit.COORDINATION,
  'deepest-null': FitLimit.DEEPEST_NULL,
});
