import { Territory } from '@doseg/dataset-client';
import {
  BLOCK_CELLS,
  type Cell,
  type Window,
  cellCount,
  cellsToKm2,
  growWindow,
  intersectWindows,
  subgrid,
  uniteWindows,
  wholeWindow,
  windowAround,
} from '@doseg/grid';
import { byId } from '@doseg/station';
import { type InterfererLoss, type Judgement, Verdict, type Warning } from '@doseg/verdicts';
import type { Case } from './case';
import { areaWarnings } from './warnings';

/** The cells of one block that reach the minimum field. */
export interface ReachedCells {
  readonly block: Cell;
  /** Each as 128 × row + column. */
  readonly offsets: Uint16Array;
  readonly wantedDbuvm: Float32Array;
  /** 0 in a covered cell; else the limiting interferer's place in the list given, from 1. */
  readonly limiters: Uint16Array;
}

export interface Findings {
  readonly site: Cell;
  readonly minimumDbuvm: number;
  readonly reached: readonly ReachedCells[];
  readonly interferers: readonly Omit<InterfererLoss, 'lostKm2'>[];
  readonly cellsWithoutTerrain: number;
  /** Those of the band. The ones that both bands share are added here. */
  readonly warnings: readonly Warning[];
}

/** Weak cells are shown this far around the outermost reached ones. */
const BORDER_CELLS = 5;

/** The window of a result: the site and every reached cell, with a border. */
export function resultWindow({ dataset }: Pick<Case, 'dataset'>, site: Cell, reached: readonly ReachedCells[]): Window {
  const windows = reached.filter(({ offsets }) => offsets.length > 0).map(extentOf);
  const tight = windows.reduce(uniteWindows, windowAround(site, 0));
  return intersectWindows(growWindow(tight, BORDER_CELLS), wholeWindow(dataset.grid));
}

function extentOf({ block, offsets }: ReachedCells): Window {
  let [west, east] = [BLOCK_CELLS, 0];
  for (let i = 0; i < offsets.length; i++) {
    west = Math.min(west, offsets[i] & 127);
    east = Math.max(east, offsets[i] & 127);
  }
  const [north, south] = [offsets[0] >> 7, offsets[offsets.length - 1] >> 7];
  const [column, row] = [block.column * BLOCK_CELLS + west, block.row * BLOCK_CELLS + north];
  return { column, row, columns: east - west + 1, rows: south - north + 1 };
}

/** Lays the reached cells on a grid. Every other cell of the territory there is weak. */
export async function assembleJudgement(judged: Case, findings: Findings): Promise<Judgement> {
  const { datasets, dataset } = judged;
  const window = resultWindow(judged, findings.site, findings.reached);
  const verdicts = await datasets.read(dataset.id, 'territory', window);
  for (let cell = 0; cell < verdicts.length; cell++) {
    verdicts[cell] = verdicts[cell] === Territory.Inside ? Verdict.Weak : Verdict.NotJudged;
  }

  const { interferers, ranks, coveredCells } = rankInterferers(findings);
  const wantedDbuvm = new Float32Array(cellCount(window)).fill(NaN);
  const limiters = new Uint16Array(cellCount(window));
  const rasters = { verdicts, wantedDbuvm, limiters };
  for (const cells of findings.reached) placeCells(cells, ranks, window, rasters);

  const grid = subgrid(dataset.grid, window);
  const judgement = { grid, ...rasters, minimumDbuvm: findings.minimumDbuvm, interferers, warnings: [] };
  const shared = areaWarnings(judged, judgement, { coveredCells, cellsWithoutTerrain: findings.cellsWithoutTerrain });
  return { ...judgement, warnings: [...findings.warnings, ...shared] };
}

function rankInterferers({ reached, interferers }: Findings): {
  interferers: InterfererLoss[];
  ranks: Uint16Array;
  coveredCells: number;
} {
  const counts = new Uint32Array(interferers.length + 1);
  for (const { limiters } of reached) for (let i = 0; i < limiters.length; i++) counts[limiters[i]]++;
  const ranked = interferers
    .map((interferer, i) => ({ given: i + 1, loss: { ...interferer, lostKm2: cellsToKm2(counts[i + 1]) } }))
    .sort((a, b) => b.loss.lostKm2 - a.loss.lostKm2 || byId(a.loss, b.loss));
  const ranks = new Uint16Array(counts.length);
  ranked.forEach(({ given }, i) => (ranks[given] = i + 1));
  return { interferers: ranked.map(({ loss }) => loss), ranks, coveredCells: counts[0] };
}

function placeCells(
  cells: ReachedCells,
  ranks: Uint16Array,
  window: Window,
  rasters: Pick<Judgement, 'verdicts' | 'wantedDbuvm' | 'limiters'>,
): void {
  const { block, offsets } = cells;
  const corner = (block.row * BLOCK_CELLS - window.row) * window.columns + block.column * BLOCK_CELLS - window.column;
  for (let i = 0; i < offsets.length; i++) {
    const cell = corner + (offsets[i] >> 7) * window.columns + (offsets[i] & 127);
    rasters.verdicts[cell] = cells.limiters[i] === 0 ? Verdict.Covered : Verdict.Interfered;
    rasters.wantedDbuvm[cell] = cells.wantedDbuvm[i];
    rasters.limiters[cell] = ranks[cells.limiters[i]];
  }
}
