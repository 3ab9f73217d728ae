import { type Cell, cellCount, cellsToKm2 } from '@doseg/grid';
import { type Extent, sumOf } from './extent';
import { type ListedCells, type PeopledCells, listCells } from './listed-cells';

/** Some cells of a set, each of which stands for a part of it. */
export interface Sample {
  /** A column and a row in turn, block by block. */
  readonly cells: Int32Array;
  readonly size: number;
  /** Estimates the part of the set in which something holds, from the sample's cells in which it does. */
  readonly extentWhere: (holds: (cell: number) => boolean) => Extent;
}

/** Within this many cells of the site, all are equally likely to be drawn. */
const NEAR_CELLS = 10;
/** A larger window is read in every second or third row and column only. */
const MOST_CELLS_READ = 400_000;
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

/**
 * Draws about `size` cells, or all of a smaller set. A cell is likelier where people live, and near the proposed site,
 * where a weak station does all its harm; it then counts for less (the Horvitz–Thompson estimator).
 */
export function drawSample(set: PeopledCells, site: Cell, size: number): Sample {
  const step = Math.ceil(Math.sqrt(cellCount(set.window) / MOST_CELLS_READ));
  const listed = listCells(set, step);
  const chances = chancesOf(listed, site, size);
  const drawn = draw(chances);
  const cells = new Int32Array(2 * drawn.length);
  const [areasKm2, populations] = [new Float64Array(drawn.length), new Float64Array(drawn.length)];
  drawn.forEach((cell, i) => {
    const standsFor = (step * step) / chances[cell];
    cells[2 * i] = listed.columns[cell];
    cells[2 * i + 1] = listed.rows[cell];
    areasKm2[i] = cellsToKm2(1) * standsFor;
    populations[i] = listed.people[cell] * standsFor;
  });
  return {
    cells,
    size: drawn.length,
    extentWhere(holds) {
      let [areaKm2, population] = [0, 0];
      for (let cell = 0; cell < drawn.length; cell++) {
        if (!holds(cell)) continue;
        areaKm2 += areasKm2[cell];
        population += populations[cell];
      }
      return sumOf([{ areaKm2, population }], set.people !== undefined);
    },
  };
}

/** Half of the chances go by people, and half of those again by nearness. They add up to `size`, but none is above 1. */
function chancesOf({ columns, rows, people }: ListedCells, site: Cell, size: number): Float64Array {
  const chances = new Float64Array(people.length);
  if (people.length <= size) return chances.fill(1);
  let allPeople = 0;
  let allNearness = 0;
  let nearPeople = 0;
  for (let i = 0; i < people.length; i++) {
    const east = columns[i] - site.column;
    const south = rows[i] - site.row;
    const nearness = 1 / (east * east + south * south + NEAR_CELLS * NEAR_CELLS);
    chances[i] = nearness;
    allPeople += people[i];
    allNearness += nearness;
    nearPeople += nearness * people[i];
  }
  const perPerson = allPeople > 0 ? 0.5 / allPeople : 0;
  const perCell = (allPeople > 0 ? 0.5 : 1) / people.length;
  const perNearness = 0.5 / (perCell * allNearness + perPerson * nearPeople);
  for (let i = 0; i < people.length; i++) {
    chances[i] = Math.min(1, size * (perCell + perPerson * people[i]) * (0.5 + perNearness * chances[i]));
  }
  return chances;
}

/** One draw in each unit of the summed chances, at a place that does not fall into step with the rows. */
function draw(chances: Float64Array): number[] {
  const drawn: number[] = [];
  let sum = 0;
  let draws = 0;
  let nextDraw = GOLDEN_RATIO % 1;
  for (let i = 0; i < chances.length; i++) {
    if (chances[i] < 1) {
      sum += chances[i];
      if (sum < nextDraw) continue;
      draws++;
      nextDraw = draws + (((draws + 1) * GOLDEN_RATIO) % 1);
    }
    drawn.push(i);
  }
  return drawn;
}
