import type { DatasetInfo } from '@doseg/api';
import { serveTasks } from '@doseg/concurrency';
import { type Grid, type Raster, cellCount } from '@doseg/grid';
import { type CellSet, gridAround, unionOf } from '../areas/cell-set';
import { addToCounts, closeCounts } from './cell-counts';
import { type Layers, measureChange, measureNetLoss, measureTerritory, measureUnion } from './measure';

type Sets = readonly CellSet[];
type Names = DatasetInfo['municipalities'];
type Departed = Parameters<typeof measureNetLoss>[1];

function countStations({ lattice, sets }: { lattice: Grid; sets: Sets }): Raster<Uint8Array> {
  const grid = gridAround(lattice, sets);
  const counts = { grid, values: new Uint8Array(cellCount(grid)) };
  for (const set of sets) addToCounts(counts, set);
  return counts;
}

const tasks = {
  territory: measureTerritory,
  union: (input: { layers: Layers; sets: Sets; names: Names }) => measureUnion(input.layers, input.sets, input.names),
  change: (input: { layers: Layers; before: Sets; after: Sets }) =>
    measureChange(input.layers, input.before, input.after),
  netLoss: (input: { layers: Layers; departed: Departed; covering: Sets }) =>
    measureNetLoss(input.layers, input.departed, input.covering),
  countStations,
  /** The counts are in shared memory, so these two must run one at a time. */
  addProgrammes({ counts, programmes }: { counts: Raster<Uint8Array>; programmes: readonly Sets[] }) {
    for (const sets of programmes) addToCounts(counts, unionOf(sets, counts.grid));
  },
  closeCounts: (input: { layers: Layers; counts: Uint8Array; names: Names }) =>
    closeCounts(input.layers, input.counts, input.names),
};

export type ProgrammeTasks = typeof tasks;
export default serveTasks(tasks);
