// Sets of covered cells. Two rasters may lie on any two grids: a cell is looked up in the other by its centre.
import { Verdict } from '@doseg/act';
import type { VerdictRaster } from '@doseg/evaluation';
import { copyCells, wholeWindow, windowOf } from '@doseg/grid';

/** The cells of `raster` that both cover, on its grid. */
export function coveredInBoth(raster: VerdictRaster, other: VerdictRaster): VerdictRaster {
  return select(raster, other, true);
}

/** The cells that `raster` covers and `other` does not, on its grid. */
export function coveredOnlyIn(raster: VerdictRaster, other: VerdictRaster): VerdictRaster {
  return select(raster, other, false);
}

function select({ grid, verdicts }: VerdictRaster, other: VerdictRaster, inOther: boolean): VerdictRaster {
  const selected = new Uint8Array(verdicts.length);
  copyCells(other.verdicts, wholeWindow(other.grid), selected, windowOf(other.grid, grid));
  for (let i = 0; i < selected.length; i++) {
    const isSelected = verdicts[i] === Verdict.Covered && (selected[i] === Verdict.Covered) === inOther;
    selected[i] = isSelected ? Verdict.Covered : Verdict.Weak;
  }
  return { grid, verdicts: selected };
}
