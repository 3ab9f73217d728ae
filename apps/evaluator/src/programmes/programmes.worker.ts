import { inflateSync } from 'node:zlib';
import type { DatasetInfo } from '@doseg/api';
import { serveTasks } from '@doseg/concurrency';
import { type VerdictRaster, verdictsHash } from '@doseg/evaluation';
import { Fault } from '@doseg/fault';
import { type Grid, type Raster, cellCount } from '@doseg/grid';
import { addToCounts, closeCounts } from './cell-counts';
import { type CellSet, coveredCells, gridAround, unionOf } from './cell-set';
import { type Layers, measureChange, measureNetLoss, measureTerritory, measureUnion } from './measure';

type Sets = readonly CellSet[];
type Names = DatasetInfo['municipalities'];
type Departed = Parameters<typeof measureNetLoss>[1];

/** Undefined unless the verdicts are those that the hash was recorded for. */
function unpack({ grid, deflated, hash }: { grid: Grid; deflated: Uint8Array; hash: string }): CellSet | undefined {
  const length = Math.max(64, cellCount(grid) + 1);
  try {
    const verdicts = inflateSync(deflated, { chunkSize: length, maxOutputLength: length });
    return verdictsHash({ grid, verdicts }) === hash ? coveredCells(grid, verdicts) : undefined;
  } catch (error) {
    if (error instanceof Fault) throw error;
    return undefined;
  }
}

function countStations({ lattice, sets }: { lattice: Grid; sets: Sets }): Raster<Uint8Array> {
  const grid = gridAround(lattice, sets);
  const counts = { grid, values: new Uint8Array(cellCount(grid)) };
  for (const set of sets) addToCounts(counts, set);
  return counts;
}

const tasks = {
  unpack: (areas: readonly Parameters<typeof unpack>[0][]) => areas.map(unpack),
  covered: ({ grid, verdicts }: VerdictRaster) => coveredCells(grid, verdicts),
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
