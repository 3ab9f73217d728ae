// Millington's two sums for any distance along a ray whose ground changes a step at a time.
//
// A step k of ground g adds S_g(k) to the forward sum and S_g(d − k − 1) to the reverse one, S being what 100 m add to
// that ground's curve. Far from the receiver both are smooth in the distance d. So for each span of 32 steps of
// distance, the sum over all steps that lie more than a span before it is stored at four nodes, and interpolated by a cubic.
// Only the last 32–64 steps are summed for each cell, however many sections its path has.
import { tablePosition } from '../point/curve-table';
import { ASSUMED_LAND } from '../point/ground-code';
import type { GroundCurves } from '../point/ground-curves';
import { stepsOf } from '../point/path-sections';

/** So that a span's boundaries fit in one 32-bit word. */
const SPAN = 32;
/** The whole steps nearest to Chebyshev's nodes. */
const [N0, N1, N2, N3] = [1, 10, 22, 31];
const OUTER_WEIGHT = 1 / ((N3 - N0) * (N3 - N1) * (N3 - N2));
const INNER_WEIGHT = 1 / ((N1 - N0) * (N1 - N2) * (N1 - N3));

export class MillingtonRay {
  readonly #curves: GroundCurves;
  readonly #codes: Uint16Array;
  /** A bit for each step whose ground differs from the step before. */
  readonly #boundaries: Int32Array;
  readonly #farSumsDb: Float64Array;
  readonly #firstSpan: number;
  readonly #lastSpan: number;
  #firstAssumedStep = Infinity;

  /** `codes` holds the ground of each step of the longest path. No path is shorter than `shortest`. */
  constructor(curves: GroundCurves, codes: Uint16Array, shortest: number) {
    this.#curves = curves;
    this.#codes = codes;
    this.#firstSpan = Math.floor(shortest / SPAN);
    this.#lastSpan = Math.floor(codes.length / SPAN);
    this.#boundaries = new Int32Array(this.#lastSpan + 1);
    this.#farSumsDb = new Float64Array(4 * (this.#lastSpan - this.#firstSpan + 1));
    const zeros = new Float32Array(SPAN * (this.#lastSpan + 1));
    for (let step = 0; step < codes.length; step++) {
      this.#markBoundary(step);
      this.#updateFarSums(step, zeros, this.#stepsDb(codes[step]));
    }
    this.#findAssumedLand(0);
  }

  setGround(step: number, code: number): void {
    const before = this.#codes[step];
    if (code === before) return;
    this.#codes[step] = code;
    this.#markBoundary(step);
    this.#markBoundary(step + 1);
    this.#updateFarSums(step, this.#stepsDb(before), this.#stepsDb(code));
    if (code === ASSUMED_LAND) this.#firstAssumedStep = Math.min(this.#firstAssumedStep, step);
    else if (step === this.#firstAssumedStep) this.#findAssumedLand(step);
  }

  crossesAssumedLand(length: number): boolean {
    return this.#firstAssumedStep < stepsOf(length);
  }

  /** The mean of the two sums, for a path of this many steps. */
  attenuationDb(length: number): number {
    const curves = this.#curves;
    const codes = this.#codes;
    const span = (length / SPAN) | 0;
    const nearFrom = Math.max(0, span - 1) * SPAN;
    const steps = stepsOf(length);

    let before = curves.table(codes[nearFrom]);
    let sumDb = this.#farSumDb(span, length - span * SPAN);
    sumDb += before.at(tablePosition(length - nearFrom)) - before.at(tablePosition(nearFrom));
    for (let word = nearFrom / SPAN; word <= span; word++) {
      for (let bits = this.#boundaries[word]; bits !== 0; bits &= bits - 1) {
        const lowestSetBit = 31 - Math.clz32(bits & -bits);
        const step = word * SPAN + lowestSetBit;
        if (step >= steps) break;
        const after = curves.table(codes[step]);
        const forward = tablePosition(step);
        const reverse = tablePosition(length - step);
        sumDb += before.at(forward) - after.at(forward) + after.at(reverse) - before.at(reverse);
        before = after;
      }
    }
    return (sumDb + before.at(tablePosition(length))) / 2;
  }

  /** Lagrange's cubic through a span's four nodes. */
  #farSumDb(span: number, offset: number): number {
    const sums = this.#farSumsDb;
    const at = 4 * (span - this.#firstSpan);
    const a = offset - N0;
    const b = offset - N1;
    const c = offset - N2;
    const d = offset - N3;
    return (
      OUTER_WEIGHT * b * c * (sums[at + 3] * a - sums[at] * d) +
      INNER_WEIGHT * a * d * (sums[at + 1] * c - sums[at + 2] * b)
    );
  }

  /** Updates the far sums for a step whose ground changes: subtracts the old ground's terms, and adds the new one's. */
  #updateFarSums(step: number, fromDb: Float32Array, toDb: Float32Array): void {
    const sums = this.#farSumsDb;
    const forwardDb = toDb[step] - fromDb[step];
    const firstSpan = Math.max(this.#firstSpan, ((step / SPAN) | 0) + 2);
    // The steps between this one and the start of the span.
    let lag = firstSpan * SPAN - step - 1;
    for (let at = 4 * (firstSpan - this.#firstSpan); at < sums.length; at += 4) {
      sums[at] += forwardDb + toDb[lag + N0] - fromDb[lag + N0];
      sums[at + 1] += forwardDb + toDb[lag + N1] - fromDb[lag + N1];
      sums[at + 2] += forwardDb + toDb[lag + N2] - fromDb[lag + N2];
      sums[at + 3] += forwardDb + toDb[lag + N3] - fromDb[lag + N3];
      lag += SPAN;
    }
  }

  #stepsDb(code: number): Float32Array {
    return this.#curves.table(code).stepsDb(SPAN * (this.#lastSpan + 1));
  }

  #markBoundary(step: number): void {
    if (step === 0 || step === this.#codes.length) return;
    const word = (step / SPAN) | 0;
    const bit = 1 << (step % SPAN);
    if (this.#codes[step] === this.#codes[step - 1]) this.#boundaries[word] &= ~bit;
    else this.#boundaries[word] |= bit;
  }

  #findAssumedLand(from: number): void {
    const step = this.#codes.indexOf(ASSUMED_LAND, from);
    this.#firstAssumedStep = step < 0 ? Infinity : step;
  }
}
