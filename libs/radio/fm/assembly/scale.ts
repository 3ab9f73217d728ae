import { reserveArray } from './workspace';

const MAX_NOMINALS = 128;
const MAX_HALVES = 2 * 3000 + 1;

/** Places a value among the nominal distances or heights of P.1546's figures. */
@unmanaged
export class Scale {
  count!: i32;
  logs!: StaticArray<f64>;
  perLog!: StaticArray<f64>;
  pairByHalves!: StaticArray<u8>;

  /** The nominal values are added in rising order. */
  add(nominal: f64): void {
    const i = this.count++;
    this.logs[i] = Math.log(nominal);
    if (i === 0) return;
    this.perLog[i - 1] = 1 / (this.logs[i] - this.logs[i - 1]);
    const from = i === 1 ? 0 : i32(nearest(2 * Math.exp(this.logs[i - 1])));
    memory.fill(changetype<usize>(this.pairByHalves) + from, u8(i - 1), MAX_HALVES - from);
  }

  /** The pair of nominal values that a value lies in or beyond. */
  pairOf(value: f64): i32 {
    return this.pairByHalves[i32(2 * value)];
  }

  shareOf(log: f64, pair: i32): f64 {
    return (log - this.logs[pair]) * this.perLog[pair];
  }
}

export function emptyScale(): Scale {
  const scale = changetype<Scale>(reserveArray<u8>(i32(offsetof<Scale>())));
  scale.logs = reserveArray<f64>(MAX_NOMINALS);
  scale.perLog = reserveArray<f64>(MAX_NOMINALS);
  scale.pairByHalves = reserveArray<u8>(MAX_HALVES);
  return scale;
}
