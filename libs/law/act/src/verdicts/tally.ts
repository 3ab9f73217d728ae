import { type Runs, type Window, cellsToKm2 } from '@doseg/grid';
import type { MunicipalityShare } from './coverage-area';

/** A dataset's layers in a window that holds all the counted cells of its rows. A layer that it lacks is left out. */
export interface LayerWindow extends Window {
  readonly people?: Float32Array;
  /** The index of each cell's municipality, plus 1; 0 for none. */
  readonly municipalities?: Uint16Array;
}

/** Cells and people by municipality, with those in none at index 0. Cells are added in reading order, so sums are reproducible. */
export class Tally {
  readonly cells: Float64Array;
  readonly people: Float64Array;
  #allPeople = 0;

  constructor(municipalityCount: number) {
    this.cells = new Float64Array(municipalityCount + 1);
    this.people = new Float64Array(municipalityCount + 1);
  }

  /** Everyone counted, in whole people. It does not depend on the municipalities. */
  get population(): number {
    return Math.round(this.#allPeople);
  }

  add({ rowStarts, ends }: Runs, { column, row, columns, rows, people, municipalities }: LayerWindow): void {
    const { cells: cellsOf, people: peopleOf } = this;
    let allPeople = this.#allPeople;
    for (let y = 0; y < rows; y++) {
      const start = y * columns - column;
      for (let run = rowStarts[row + y]; run < rowStarts[row + y + 1]; run++) {
        const last = start + ends[2 * run + 1];
        for (let cell = start + ends[2 * run]; cell < last; cell++) {
          const municipality = municipalities ? municipalities[cell] : 0;
          const inCell = people ? people[cell] : 0;
          cellsOf[municipality]++;
          peopleOf[municipality] += inCell;
          allPeople += inCell;
        }
      }
    }
    this.#allPeople = allPeople;
  }
}

/** The municipalities with any covered cell. `whole` is the tally of all their cells. */
export function municipalityShares(
  municipalities: readonly Pick<MunicipalityShare, 'id' | 'name'>[],
  covered: Tally,
  whole: Tally,
  hasPopulation: boolean,
): MunicipalityShare[] {
  const people = wholePeople(covered, whole);
  return municipalities
    .map(({ id, name }, i) => ({
      id,
      name,
      areaKm2: cellsToKm2(covered.cells[i + 1]),
      totalAreaKm2: cellsToKm2(whole.cells[i + 1]),
      ...(hasPopulation && { population: people[i + 1], totalPopulation: Math.round(whole.people[i + 1]) }),
    }))
    .filter(({ areaKm2 }) => areaKm2 > 0);
}

/**
 * Rounds the shares so that they add up to the population, by rounding those nearest to a half the other way.
 * A municipality covered in full keeps its own total, and none gets more than that.
 */
function wholePeople(covered: Tally, whole: Tally): number[] {
  const rounded = Array.from(covered.people, Math.round);
  const missing = covered.population - rounded.reduce((sum, people) => sum + people, 0);
  const step = Math.sign(missing);
  const remainder = (i: number): number => step * (covered.people[i] - rounded[i]);
  const mayAdjust = (i: number): boolean =>
    i === 0 || (covered.people[i] < whole.people[i] && rounded[i] + step <= Math.round(whole.people[i]));
  const adjusted = [...rounded.keys()]
    .filter((i) => remainder(i) > 0 && mayAdjust(i))
    .sort((a, b) => remainder(b) - remainder(a))
    .slice(0, Math.abs(missing));
  for (const i of adjusted) rounded[i] += step;
  return rounded;
}
