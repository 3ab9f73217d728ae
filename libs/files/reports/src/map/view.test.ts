import { cellCentre } from '@doseg/grid';
import { expect, it } from 'vitest';
import { chooseView, isInFrame, toPixel } from './view';

const grid = { westM: 400_000, northM: 150_000, columns: 1000, rows: 100 };
const far = { column: 999, row: 50 };

/** An interfered block of 100 × 100 cells, and one cell 90 km east of it. */
function viewWithFarCell(verdict) {
  const verdicts = new Uint8Array(grid.columns * grid.rows).map((_, i) => (i % grid.columns < 100 ? 2 : 1));
  verdicts[far.row * grid.columns + far.column] = verdict;
  const view = chooseView({ grid, verdicts }, [cellCentre(grid, { column: 50, row: 50 })]);
  return { showsIt: isInFrame(toPixel(view, cellCentre(grid, far))), cutsInterfered: view.cutsInterfered };
}

it('shows the farthest covered cell, but not a stray interfered one', () => {
  expect(viewWithFarCell(3)).toEqual({ showsIt: true, cutsInterfered: false });
  expect(viewWithFarCell(2)).toEqual({ showsIt: false, cutsInterfered: true });
  expect(viewWithFarCell(1)).toEqual({ showsIt: false, cutsInterfered: false });
});

it('frames a small covered area in a close-up, and the interference when nothing is covered', () => {
  const verdicts = new Uint8Array(grid.columns * grid.rows).fill(2);
  const widthKm = (closeUp) =>
    Math.round(1.3 * chooseView({ grid, verdicts }, [cellCentre(grid, far)], closeUp).metresPerPx);
  expect(widthKm(true)).toBe(106);
  verdicts[far.row * grid.columns + far.column] = 3;
  expect([widthKm(false), widthKm(true)]).toEqual([106, 13]);
});
