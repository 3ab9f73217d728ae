import { Verdict } from '@doseg/act';
import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { RasterIndex } from './raster-index';
import { runsOf, valueInRuns } from './runs';

it.each([
  [1, Uint8Array, 255],
  [2, Uint16Array, 65_535],
])('gives back every cell of %i bytes, wherever the bytes lie', (width, Cells, most) => {
  const run = fc.tuple(fc.constantFrom(0, 1, 3, most), fc.integer({ min: 1, max: 11 }));
  fc.assert(
    fc.property(fc.array(run), fc.nat(3), (runs, shift) => {
      const cells = runs.flatMap(([value, length]) => Array(length).fill(value));
      const bytes = new Uint8Array([...Array(shift).fill(9), ...new Uint8Array(new Cells(cells).buffer)]);
      const packed = runsOf(bytes.subarray(shift), width);
      expect(cells.map((_, i) => valueInRuns(packed, i))).toEqual(cells);
      expect(packed.starts.length).toBeLessThanOrEqual(runs.length + 1);
    }),
  );
});

const grid = { westM: 0, northM: 100, columns: 2, rows: 1 };
const [west, east, beyond] = [50, 150, 250].map((eastingM) => ({ eastingM, northingM: 50 }));
const named = (...hashes) => hashes.map((hash) => ({ kind: 'verdicts', hash }));
const reader = () => vi.fn(async () => Uint8Array.of(Verdict.Covered, Verdict.Interfered));
const { signal } = new AbortController();

it('answers without reading from what was offered or kept, and forgets the rest', async () => {
  const read = reader();
  const index = new RasterIndex(read);
  await index.keepOnly(named('old', 'kept'), signal);
  await index.keepOnly(named('kept'), signal);
  index.offer({ verdicts: 'new', limiters: 'other' }, 'new', Uint8Array.of(Verdict.Weak, Verdict.Covered));
  read.mockClear();
  const covered = (hash) => Promise.all([west, east, beyond].map((point) => index.covers({ grid, hash }, point)));
  expect([await covered('kept'), await covered('new')]).toEqual([
    [true, false, false],
    [false, true, false],
  ]);
  expect(read).not.toHaveBeenCalled();
  await covered('old');
  expect(read.mock.calls).toEqual([['old']]);
});

it('stops reading ahead when it is full, and still answers for every raster', async () => {
  const read = reader();
  const index = new RasterIndex(read, 2000);
  const hashes = Array.from({ length: 50 }, (_, i) => `raster ${i}`);
  await index.keepOnly(named(...hashes), signal);
  expect(await index.covers({ grid, hash: hashes[49] }, west)).toBe(true);
  expect(read.mock.calls.length).toBeLessThan(15);
});
