import fc from 'fast-check';
import { expect, it } from 'vitest';
import { decodeRuns, encodeRuns, mapRunValues } from './block-runs';

const cellsOf = (offsets, values) => ({ offsets: Uint16Array.from(offsets), values: Uint16Array.from(values) });

it('ends a run at a gap, at another value and at the end of a row', () => {
  const runs = encodeRuns(cellsOf([3, 4, 6, 7, 127, 128], [0, 0, 0, 2, 1, 1]));
  expect([...runs]).toEqual([3, 2, 0, 6, 1, 0, 7, 1, 2, 127, 1, 1, 128, 1, 1]);
  expect([...decodeRuns(mapRunValues(runs, Uint16Array.of(0, 9, 8))).values]).toEqual([0, 0, 0, 8, 9, 9]);
});

it('decodes what it encoded', () => {
  fc.assert(
    fc.property(fc.array(fc.option(fc.nat(1)), { maxLength: 400, size: 'max' }), (dense) => {
      const offsets = [...dense.keys()].filter((offset) => dense[offset] !== null);
      const cells = cellsOf(
        offsets,
        offsets.map((offset) => dense[offset]),
      );
      expect(decodeRuns(encodeRuns(cells))).toEqual(cells);
    }),
  );
});
