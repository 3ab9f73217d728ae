// The record of the selected signal, indexed by `Slot`. `Kernel.select` writes it.
import { SIGNAL_SLOTS } from './constants';
import { reserveArray } from './workspace';

export const SIGNAL = reserveArray<f64>(SIGNAL_SLOTS);
