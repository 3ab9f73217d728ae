import type { Method, MfFieldExplanation } from '@doseg/act';
import { serveTasks } from '@doseg/concurrency';
import type { Cell, Grid } from '@doseg/grid';
import {
  type CellSet,
  type FieldSum,
  GroundMap,
  type GroundTile,
  type MfSource,
  Transmitter,
  addToSum,
  exactPowers,
  finishSum,
  greatestOf,
  sweptPowers,
} from '@doseg/mf';

export interface MfInput {
  readonly grid: Grid;
  readonly method: Method;
  readonly tiles: readonly GroundTile[];
  readonly sources: readonly MfSource[];
}

interface SumInput extends MfInput {
  readonly cells: CellSet;
  readonly exact: boolean;
  readonly sum: FieldSum;
  /** The index of the first of these sources among all that are summed. */
  readonly firstIndex: number;
  readonly isLast: boolean;
}

interface AddedSource {
  readonly greatestPower: number;
  readonly crossesAssumedLand: boolean;
}

const tasks = {
  explain({ grid, method, tiles, sources, cell }: MfInput & { readonly cell: Cell }): MfFieldExplanation[] {
    const setting = { grid, method, map: new GroundMap(tiles) };
    return sources.map((source) => new Transmitter(setting, source).explain(cell));
  },

  /** Adds the sources to the sum. */
  add({ grid, method, tiles, sources, cells, exact, sum, firstIndex, isLast }: SumInput): AddedSource[] {
    const setting = { grid, method, map: new GroundMap(tiles) };
    const powersOf = exact ? exactPowers : sweptPowers;
    const added = sources.map((source, i) => {
      const { powers, crossesAssumedLand } = powersOf(setting, source, cells);
      addToSum(sum, powers, firstIndex + i);
      return { greatestPower: greatestOf(powers), crossesAssumedLand };
    });
    if (isLast) finishSum(sum);
    return added;
  },
};

export type MfFieldTasks = typeof tasks;
export default serveTasks(tasks);
