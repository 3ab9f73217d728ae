import { MAX_H1_M } from './constants';
import { wholePart } from './numbers';
import { reserveArray } from './workspace';

const MAX_NOMINALS = 128;
/** Intervals are looked up by twice the value, as nominal values are multiples of 0.5. The greatest value is a height. */
const LOOKUP_LENGTH = 2 * i32(MAX_H1_M) + 1;

/** Locates a value among the nominal distances or heights of P.1546's figures. */
@unmanaged
export class LogScale {
  count!: i32;
  logs!: StaticArray<f64>;
  inverseWidths!: StaticArray<f64>;
  intervalLookup!: StaticArray<u8>;

  /** The nominal values are added in ascending order. */
  add(nominal: f64): void {
    const i = this.count++;
    this.logs[i] = Math.log(nominal);
    if (i === 0) return;
    this.inverseWidths[i - 1] = 1 / (this.logs[i] - this.logs[i - 1]);
    const from = i === 1 ? 0 : i32(nearest(2 * Math.exp(this.logs[i - 1])));
    memory.fill(changetype<usize>(this.intervalLookup) + from, u8(i - 1), LOOKUP_LENGTH - from);
  }

  /** The index of the interval between nominal values that holds a value, or of the nearest one. */
  intervalOf(value: f64): i32 {
    return this.intervalLookup[wholePart(2 * value)];
  }

  fractionOf(log: f64, interval: i32): f64 {
    return (log - this.logs[interval]) * this.inverseWidths[interval];
  }
}

export function newLogScale(): LogScale {
  const scale = changetype<LogScale>(reserveArray<u8>(i32(offsetof<LogScale>())));
  scale.logs = reserveArray<f64>(MAX_NOMINALS);
  scale.inverseWidths = reserveArray<f64>(MAX_NOMINALS);
  scale.intervalLookup = reserveArray<u8>(LOOKUP_LENGTH);
  return scale;
}
