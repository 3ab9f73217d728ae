import { Verdict } from '@doseg/act';
import { type DatasetInfo, type Settlement, hasSource } from '@doseg/api';
import type { VerdictRaster } from '@doseg/evaluation';
import { type Cell, TILE_CELLS, cellAt, cellsToKm2, tileWindow, windowOf } from '@doseg/grid';
import { SLOVENIAN_TOWNS } from '@doseg/map-style';
import type { CensusSource } from './source';

export interface CoveredSettlement extends Omit<Settlement, 'runs'> {
  /** The municipality in which its point lies. */
  readonly municipality?: DatasetInfo['municipalities'][number];
  /** For a polygon: its covered cells, and all its cells. */
  readonly share?: { readonly areaKm2: number; readonly totalAreaKm2: number };
}

export interface SettlementList {
  /** The built-in towns are real, and so they are not used on synthetic terrain. */
  readonly source: 'file' | 'built-in' | 'none';
  /** How many were examined. */
  readonly examined: number;
  readonly covered: readonly CoveredSettlement[];
}

/** A point is covered if its cell is, and a polygon if any cell whose centre it holds is. */
export async function coveredSettlements(
  source: CensusSource,
  dataset: DatasetInfo,
  { grid, verdicts }: VerdictRaster,
): Promise<SettlementList> {
  const hasFile = hasSource(dataset, 'places');
  if (!hasFile && dataset.synthetic) return { source: 'none', examined: 0, covered: [] };
  const all = hasFile ? await source.settlements(dataset.id) : SLOVENIAN_TOWNS.map((town) => ({ ...town, runs: [] }));

  const window = windowOf(dataset.grid, grid);
  const coveredCells = (row: number, column: number, length: number): number => {
    const [y, x] = [row - window.row, column - window.column];
    if (y < 0 || y >= grid.rows) return 0;
    let count = 0;
    for (let at = Math.max(0, x); at < Math.min(grid.columns, x + length); at++) {
      if (verdicts[y * grid.columns + at] === Verdict.Covered) count++;
    }
    return count;
  };
  const covered = all.flatMap(({ runs, ...place }): CoveredSettlement[] => {
    const { row, column } = cellAt(dataset.grid, place);
    if (runs.length === 0) return coveredCells(row, column, 1) > 0 ? [place] : [];
    let [cells, allCells] = [0, 0];
    for (let i = 0; i < runs.length; i += 3) {
      cells += coveredCells(runs[i], runs[i + 1], runs[i + 2]);
      allCells += runs[i + 2];
    }
    return cells > 0 ? [{ ...place, share: { areaKm2: cellsToKm2(cells), totalAreaKm2: cellsToKm2(allCells) } }] : [];
  });
  return {
    source: hasFile ? 'file' : 'built-in',
    examined: all.length,
    covered:
      hasFile && hasSource(dataset, 'municipalities') ? await inMunicipalities(source, dataset, covered) : covered,
  };
}

/** Many settlements share a name, and only the municipality tells them apart. */
async function inMunicipalities(
  source: CensusSource,
  dataset: DatasetInfo,
  settlements: readonly CoveredSettlement[],
): Promise<CoveredSettlement[]> {
  const tiles = new Map<string, Uint16Array>();
  const numberAt = async ({ column, row }: Cell): Promise<number> => {
    const window = tileWindow({ column: Math.floor(column / TILE_CELLS), row: Math.floor(row / TILE_CELLS) });
    const key = `${window.column},${window.row}`;
    const tile = tiles.get(key) ?? (await source.read(dataset.id, 'municipality', window));
    tiles.set(key, tile);
    return tile[(row - window.row) * TILE_CELLS + column - window.column];
  };
  const placed = [];
  for (const settlement of settlements) {
    const number = await numberAt(cellAt(dataset.grid, settlement));
    placed.push({ ...settlement, municipality: number > 0 ? dataset.municipalities[number - 1] : undefined });
  }
  return placed;
}
