// The signal that the kernel is working on. src/signal.ts writes its record.
import { Field } from './layout';
import { reserveArray } from './workspace';

const MAX_PATTERN_POINTS = 1024;

export const SIGNAL = reserveArray<f64>(Field.Pattern + MAX_PATTERN_POINTS + 1);
