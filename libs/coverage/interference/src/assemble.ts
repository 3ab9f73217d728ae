import { type InterfererLoss, type ReachedCells, type StreamedJudgement, type Warning, byId } from '@doseg/act';
import { type Cell, type Window, cellsToKm2, forEachRun, subgrid } from '@doseg/grid';
import type { Case } from './case';
import { resultWindow } from './reached';
import { stripsOf } from './strips';
import { areaWarnings } from './warnings';

export interface Findings {
  readonly site: Cell;
  readonly minimumDbuvm: number;
  readonly reached: readonly ReachedCells[];
  /** Of the reached cells, if there are any. */
  readonly extent?: Window;
  readonly interferers: readonly Omit<InterfererLoss, 'lostKm2'>[];
  readonly cellsWithoutTerrain: number;
  /** The area ends at missing terrain within the grid. */
  readonly touchesVoid: boolean;
  /** Those of the band. The ones that both bands share are added here. */
  readonly warnings: readonly Warning[];
}

export function assembleJudgement(judged: Case, findings: Findings): StreamedJudgement {
  const { site, minimumDbuvm, reached, extent } = findings;
  const window = resultWindow(judged, site, extent);
  const { interferers, ranks, coveredCells } = rankInterferers(findings);
  const shared = areaWarnings(judged, { ...findings, interferers, coveredCells });
  return {
    grid: subgrid(judged.dataset.grid, window),
    minimumDbuvm,
    interferers,
    warnings: [...findings.warnings, ...shared],
    strips: stripsOf(judged, window, reached, ranks),
  };
}

function rankInterferers({ reached, interferers }: Findings): {
  interferers: InterfererLoss[];
  ranks: Uint16Array;
  coveredCells: number;
} {
  const counts = new Uint32Array(interferers.length + 1);
  for (const { limiters } of reached) forEachRun(limiters, (_, length, limiter) => (counts[limiter] += length));
  const ranked = interferers
    .map((interferer, i) => ({ limiter: i + 1, loss: { ...interferer, lostKm2: cellsToKm2(counts[i + 1]) } }))
    .sort((a, b) => b.loss.lostKm2 - a.loss.lostKm2 || byId(a.loss, b.loss));
  const ranks = new Uint16Array(counts.length);
  for (const [i, { limiter }] of ranked.entries()) ranks[limiter] = i + 1;
  return { interferers: ranked.map(({ loss }) => loss), ranks, coveredCells: counts[0] };
}
