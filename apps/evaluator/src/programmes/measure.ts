// The area and the people of sets of cells, which all lie on the lattice of the layers.
import { type MunicipalityShare, Tally, municipalityShares } from '@doseg/act';
import { type DatasetInfo, Territory } from '@doseg/api';
import { type Grid, buildRuns, cellsToKm2, complement, countCells, runsOf, wholeWindow } from '@doseg/grid';
import { type CellSet, cellsInAtLeast, forEachStretch, gridAround, inBoth, unionOf, without } from '../areas/cell-set';
import type { LegalCells } from '../proposals/baseline';
import type { Extent } from '../proposals/extent';

/** The rectangle around a dataset's territory. A layer that it lacks, or that is not needed, is left out. */
export interface Layers {
  readonly grid: Grid;
  readonly territory: Uint8Array;
  readonly people?: Float32Array;
  /** The index of each cell's municipality, plus 1; 0 for none. */
  readonly municipalities?: Uint16Array;
}

export interface UnionFigures extends Extent {
  /** For each set in turn: all of it, and what no other has. */
  readonly contributions: { readonly whole: Extent; readonly own: Extent }[];
  readonly municipalities: MunicipalityShare[];
}

/** People are added in reading order, as for a single station, so that a programme of one has that one's figure. */
function measure({ grid, people }: Layers, set: CellSet): Extent {
  const areaKm2 = cellsToKm2(countCells(set.runs));
  if (!people) return { areaKm2, population: undefined };
  const total = new Float64Array(1);
  forEachStretch(set, grid, (from, to) => {
    let sum = total[0];
    for (let cell = from; cell < to; cell++) sum += people[cell];
    total[0] = sum;
  });
  return { areaKm2, population: Math.round(total[0]) };
}

export function measureTerritory(layers: Layers): Extent {
  const { grid, territory } = layers;
  return measure(layers, { grid, runs: complement(runsOf({ grid, values: territory }, Territory.Outside)) });
}

/** With no `names`, it is not counted by municipality. */
export function measureUnion(
  layers: Layers,
  sets: readonly CellSet[],
  names: DatasetInfo['municipalities'],
): UnionFigures {
  const union = unionOf(sets, layers.grid);
  const shared = cellsInAtLeast(2, sets, gridAround(layers.grid, sets));
  return {
    ...measure(layers, union),
    contributions: sets.map((set) => ({ whole: measure(layers, set), own: measure(layers, without(set, shared)) })),
    municipalities: byMunicipality(layers, union, names),
  };
}

export function byMunicipality(
  { grid, people, municipalities }: Layers,
  set: CellSet,
  names: DatasetInfo['municipalities'],
): MunicipalityShare[] {
  if (names.length === 0) return [];
  const allCells = buildRuns(grid, (_, add) => add(0, grid.columns));
  const [part, whole] = [cellsInAtLeast(1, [set], grid).runs, allCells].map((runs) => {
    const tally = new Tally(names.length);
    tally.add(runs, { ...wholeWindow(grid), people, municipalities });
    return tally;
  });
  return municipalityShares(names, part, whole, people !== undefined);
}

export function measureChange(
  layers: Layers,
  before: readonly CellSet[],
  after: readonly CellSet[],
): Record<'covered' | 'lost' | 'gained', Extent> {
  const [earlier, later] = [unionOf(before, layers.grid), unionOf(after, layers.grid)];
  return {
    covered: measure(layers, earlier),
    lost: measure(layers, without(earlier, later)),
    gained: measure(layers, without(later, earlier)),
  };
}

/** What some stations have lost of their legal areas, and the part of it that none of `covering` makes good. */
export function measureNetLoss(
  layers: Layers,
  departed: readonly (LegalCells & { readonly evaluated: CellSet })[],
  covering: readonly CellSet[],
): Record<'lostByStations' | 'lost', Extent> {
  // An adopted area can lose only what its baseline covered.
  const losses = departed.map(({ area, atAdoption, evaluated }) =>
    without(atAdoption ? inBoth(area, atAdoption) : area, evaluated),
  );
  const lost = unionOf(losses, layers.grid);
  return {
    lostByStations: measure(layers, lost),
    lost: measure(layers, without(lost, unionOf(covering, layers.grid))),
  };
}
