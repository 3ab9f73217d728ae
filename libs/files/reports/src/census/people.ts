import { type DatasetInfo, Territory, hasSource } from '@doseg/api';
import { TILE_CELLS, type Window } from '@doseg/grid';
import type { CensusSource } from './source';

/** In whole people. Undefined when the dataset has no population. */
export function peopleOfTerritory(source: CensusSource, dataset: DatasetInfo): Promise<number | undefined> {
  return peopleIn(source, dataset, dataset.territoryWindow, async (band) => {
    const territory = await source.read(dataset.id, 'territory', band);
    return (cell) => territory[cell] !== Territory.Outside;
  });
}

/** The people in the chosen cells of a window, which is read a band of rows at a time. */
export async function peopleIn(
  source: CensusSource,
  dataset: DatasetInfo,
  window: Window,
  chooserFor: (band: Window) => Promise<(cell: number) => boolean> | ((cell: number) => boolean),
): Promise<number | undefined> {
  if (!hasSource(dataset, 'population')) return undefined;
  let sum = 0;
  for (let top = 0; top < window.rows; top += TILE_CELLS) {
    const band = { ...window, row: window.row + top, rows: Math.min(TILE_CELLS, window.rows - top) };
    const [people, isChosen] = await Promise.all([source.read(dataset.id, 'population', band), chooserFor(band)]);
    for (let cell = 0; cell < people.length; cell++) if (people[cell] > 0 && isChosen(cell)) sum += people[cell];
  }
  return Math.round(sum);
}
