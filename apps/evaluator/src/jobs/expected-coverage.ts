import { Verdict } from '@doseg/act';
import type { VerdictRaster } from '@doseg/evaluation';
import { cellCount, copyCells, subgrid, uniteWindows, wholeWindow, windowOf } from '@doseg/grid';

/**
 * The cells that an evaluation must cover in order not to depart from an adopted area. Where the legal area and its
 * baseline agree, it must agree with them. Where they never did, either verdict will do, so it is the latest one.
 *
 * Against this, an evaluation has lost the legal cells that the baseline covered and it does not, and has gained those
 * that it covers which are neither legal nor covered in the baseline.
 */
export function expectedCoverage(rasters: Record<'legal' | 'baseline' | 'latest', VerdictRaster>): VerdictRaster {
  const lattice = rasters.legal.grid;
  const grid = subgrid(lattice, uniteWindows(wholeWindow(lattice), windowOf(lattice, rasters.baseline.grid)));
  // After a change of dataset the latest may lie on another lattice. Its cells are paired as the comparison pairs them.
  const [legal, baseline, latest] = [rasters.legal, rasters.baseline, rasters.latest].map((raster) => {
    const values = new Uint8Array(cellCount(grid));
    copyCells(raster.verdicts, windowOf(grid, raster.grid), values, wholeWindow(grid));
    return values;
  });
  for (let cell = 0; cell < legal.length; cell++)
    if ((legal[cell] === Verdict.Covered) !== (baseline[cell] === Verdict.Covered)) legal[cell] = latest[cell];
  return { grid, verdicts: legal };
}
