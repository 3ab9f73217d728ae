import { Verdict } from '@doseg/act';
import { type DatasetReader, Territory } from '@doseg/api';
import type { VerdictRaster } from '@doseg/evaluation';
import { type MultiPolygon, cellCount, intersectWindows, subgrid } from '@doseg/grid';
import { Footprint } from '../vectors/footprint';

/** The cells of a dataset's territory whose centres are in any of some polygons, as covered. No other is judged. */
export async function cellsOfPolygons(
  datasets: Pick<DatasetReader, 'dataset' | 'read'>,
  datasetId: string,
  polygons: MultiPolygon,
): Promise<VerdictRaster> {
  const { grid, territoryWindow } = await datasets.dataset(datasetId);
  const footprint = new Footprint(grid, polygons);
  const common = intersectWindows(footprint.window, territoryWindow);
  // A raster has at least one cell.
  const window = cellCount(common) > 0 ? common : { ...territoryWindow, columns: 1, rows: 1 };
  const verdicts = new Uint8Array(cellCount(window));
  footprint.paint(verdicts, window, Verdict.Covered);
  const territory = await datasets.read(datasetId, 'territory', window);
  for (let cell = 0; cell < verdicts.length; cell++)
    if (territory[cell] === Territory.Outside) verdicts[cell] = Verdict.NotJudged;
  return { grid: subgrid(grid, window), verdicts };
}
