import { MOST_COUNTED, type MunicipalityShare, NOT_COUNTED } from '@doseg/act';
import { type DatasetInfo, Territory } from '@doseg/api';
import { type Raster, cellsToKm2, runsOf } from '@doseg/grid';
import { type CellSet, forEachStretch } from '../areas/cell-set';
import type { Extent } from '../proposals/extent';
import { type Layers, byMunicipality } from './measure';

interface CountFigures {
  /** Item n is what has the count n. */
  readonly byCount: Extent[];
  readonly notJudged: Extent;
  /** What has the count 0, the most people first. */
  readonly municipalities: MunicipalityShare[];
}

export function addToCounts({ grid, values: counts }: Raster<Uint8Array>, set: CellSet): void {
  forEachStretch(set, grid, (from, to) => {
    for (let cell = from; cell < to; cell++) if (counts[cell] < MOST_COUNTED) counts[cell]++;
  });
}

/** Marks the cells of the layers' grid that were not judged, lest they pass for unserved, and adds up the others. */
export function closeCounts(layers: Layers, counts: Uint8Array, names: DatasetInfo['municipalities']): CountFigures {
  const { grid, territory, people } = layers;
  const [cells, persons] = [new Float64Array(NOT_COUNTED + 1), new Float64Array(NOT_COUNTED + 1)];
  for (let cell = 0; cell < counts.length; cell++) {
    const isOutside = territory[cell] === Territory.Outside;
    if (isOutside || (territory[cell] === Territory.InsideWithoutTerrain && counts[cell] === 0)) {
      counts[cell] = NOT_COUNTED;
    }
    if (isOutside) continue;
    cells[counts[cell]]++;
    if (people) persons[counts[cell]] += people[cell];
  }
  const extentOf = (count: number): Extent => ({
    areaKm2: cellsToKm2(cells[count]),
    population: people && Math.round(persons[count]),
  });
  const greatest = cells.subarray(0, NOT_COUNTED).findLastIndex((count) => count > 0);
  const unserved = byMunicipality(layers, { grid, runs: runsOf({ grid, values: counts }, 0) }, names);
  return {
    byCount: Array.from({ length: Math.max(0, greatest) + 1 }, (_, count) => extentOf(count)),
    notJudged: extentOf(NOT_COUNTED),
    municipalities: unserved.sort((a, b) => (b.population ?? 0) - (a.population ?? 0) || b.areaKm2 - a.areaKm2),
  };
}
