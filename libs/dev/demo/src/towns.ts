import { type GridPoint, cellCentre } from '@doseg/grid';
import type { Landscape } from './landscape';
import { scatter } from './noise';

export interface Inhabited extends GridPoint {
  readonly people: number;
}

export interface Town extends Inhabited {
  readonly name: string;
}

/** No such towns exist: the names are Slovenian for the likes of "Sample Town" and "Lower Example". */
const TOWNS = [
  ['Vzorčno mesto', 46.07, 14.52, 240_000],
  ['Izmišljevo', 46.52, 15.68, 90_000],
  ['Primerje', 46.25, 15.25, 45_000],
  ['Poskusni Brod', 45.82, 15.15, 30_000],
  ['Namišljeni Pristan', 45.52, 13.78, 28_000],
  ['Zgornji Zgled', 46.27, 14.25, 26_000],
  ['Osnutkovo', 45.94, 13.72, 18_000],
  ['Nikjerci', 46.66, 16.14, 14_000],
  ['Dolnji Primer', 46.38, 15.93, 12_000],
  ['Maketna vas', 45.76, 14.22, 9000],
  ['Skicovec', 45.96, 15.52, 8000],
  ['Pravljični Dol', 45.62, 14.88, 7000],
  ['Privid', 46.52, 15.02, 6000],
  ['Domnevno', 46.24, 13.7, 4000],
  ['Približje', 46.03, 14.08, 3500],
  ['Ogledni Trg', 46.06, 14.95, 3000],
] as const;
const SQUARE_CELLS = 10;
const RURAL_PEOPLE_PER_KM2 = 170;
/** The countryside empties by a factor of e with each such rise. */
const EMPTYING_RISE_M = 330;

/** Each in the lowest ground near its place. */
export function foundTowns(landscape: Landscape): Town[] {
  return TOWNS.map(([name, latitude, longitude, people]) => {
    const spot = landscape.spotNear(landscape.country.place({ latitude, longitude }), 20, 'lowest');
    return { name, people, ...spot };
  });
}

/** A made-up census of 1 km squares: the towns, and villages that thin out with height. */
export function takeCensus(landscape: Landscape, towns: readonly Town[]): Inhabited[] {
  const { grid } = landscape.country;
  const squares: Inhabited[] = [];
  for (let row = SQUARE_CELLS / 2; row < grid.rows; row += SQUARE_CELLS) {
    for (let column = SQUARE_CELLS / 2; column < grid.columns; column += SQUARE_CELLS) {
      if (!landscape.isHome({ column, row })) continue;
      const centre = cellCentre(grid, { column: column - 0.5, row: row - 0.5 });
      const lowness = Math.exp(-landscape.heightM({ column, row }) / EMPTYING_RISE_M);
      const rural = 3 * scatter(column, row) ** 2 * RURAL_PEOPLE_PER_KM2 * lowness;
      const people = Math.round(towns.reduce((sum, town) => sum + townspeoplePerKm2(town, centre), rural));
      if (people > 0) squares.push({ ...centre, people });
    }
  }
  return squares;
}

function townspeoplePerKm2(town: Town, { eastingM, northingM }: GridPoint): number {
  const spreadKm2 = 1 + town.people / 10_000;
  const squaredKm = ((eastingM - town.eastingM) ** 2 + (northingM - town.northingM) ** 2) / 1e6;
  return (town.people / (Math.PI * spreadKm2)) * Math.exp(-squaredKm / spreadKm2);
}
