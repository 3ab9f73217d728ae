// The warnings that both bands share.
import type { Judgement, Warning } from '@doseg/act';
import { hasSource } from '@doseg/api';
import { type Grid, type Window, cellsToKm2 } from '@doseg/grid';
import type { Case } from './case';

/** What is made up among the inputs. An explanation of one place repeats these too. */
export function inputWarnings({
  dataset,
  wanted,
  interferers,
}: Pick<Case, 'dataset' | 'wanted' | 'interferers'>): Warning[] {
  const warnings: Warning[] = [];
  if (dataset.synthetic) {
    const message = 'The terrain is synthetic, so this result says nothing about any real place.';
    warnings.push({ code: 'synthetic-terrain', message, subjects: [] });
  }
  const others = interferers.filter(({ assumed }) => assumed).map(({ id }) => id);
  const parts = [
    ...(wanted.assumed ? [`${wanted.id} (${wanted.assumed})`] : []),
    ...(others.length > 0 ? [`${others.length} of the ${interferers.length} possible interferers`] : []),
  ];
  if (parts.length > 0) {
    const message = `The register marks values as made up for ${parts.join(' and for ')}.`;
    warnings.push({ code: 'assumed-values', message, subjects: wanted.assumed ? [wanted.id, ...others] : others });
  }
  return warnings;
}

interface Outcome extends Pick<Judgement, 'interferers' | 'minimumDbuvm'> {
  /** Of the reached cells, if there are any. */
  readonly extent?: Window;
  readonly coveredCells: number;
  readonly cellsWithoutTerrain: number;
  readonly touchesVoid: boolean;
}

export function areaWarnings(judged: Case, outcome: Outcome): Warning[] {
  const { extent, coveredCells, cellsWithoutTerrain, touchesVoid } = outcome;
  const subjects = [judged.wanted.id];
  const warnings: Warning[] = [];
  if (coveredCells === 0) warnings.push(nothingCovered(judged, outcome));
  if (cellsWithoutTerrain > 0) {
    const message = `${cellsToKm2(cellsWithoutTerrain)} km² of the territory around the station has no terrain and was not judged.`;
    warnings.push({ code: 'cells-without-terrain', message, subjects });
  }
  if (touchesVoid || (extent && reachesEdge(judged.dataset.grid, extent))) {
    const message = 'The minimum field is reached at the edge of the terrain, so the area may go on beyond it.';
    warnings.push({ code: 'terrain-edge', message, subjects });
  }
  return [...warnings, ...inputWarnings(judged)];
}

function nothingCovered({ dataset }: Case, { interferers, minimumDbuvm }: Outcome): Warning {
  const limiting = interferers.filter(({ lostKm2 }) => lostKm2 > 0);
  const minimum = `the minimum of ${Number(minimumDbuvm.toFixed(2))} dB(µV/m)`;
  const where = hasSource(dataset, 'territory') ? 'in the territory' : 'on the terrain';
  const reachedKm2 = limiting.reduce((sum, { lostKm2 }) => sum + lostKm2, 0).toFixed(2);
  const worst = limiting.slice(0, 3).map(({ id, lostKm2 }) => `${id} (${lostKm2} km²)`);
  const reason =
    limiting.length === 0
      ? `the field reaches ${minimum} nowhere ${where}`
      : `the field reaches ${minimum} on ${reachedKm2} km², but all of it is interfered, most by ${worst.join(', ')}`;
  return { code: 'nothing-covered', message: `Nothing is covered: ${reason}.`, subjects: limiting.map(({ id }) => id) };
}

function reachesEdge(grid: Grid, { column, row, columns, rows }: Window): boolean {
  return column === 0 || row === 0 || column + columns === grid.columns || row + rows === grid.rows;
}
