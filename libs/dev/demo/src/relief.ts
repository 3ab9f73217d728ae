import { seaCells } from '@doseg/geodata';
import { type Raster, cellCentre, cellCount, growWindow, subgrid, wholeWindow } from '@doseg/grid';
import type { Country } from './country';
import { erode } from './erosion';
import { type Lattice, latticeOf, valueAt } from './lattice';
import { noise, scatter } from './noise';

/** Highlands roughly where the country has them: latitude, longitude, half length and half width in km, height in m. */
const HIGHLANDS = [
  [46.38, 13.7, 42, 24, 2300],
  [46.42, 14.5, 38, 16, 1750],
  [46.5, 15.25, 26, 13, 1150],
  [46.0, 14.0, 26, 19, 850],
  [45.62, 14.55, 36, 22, 1150],
  [46.1, 15.1, 42, 13, 650],
  [45.75, 15.4, 20, 11, 700],
  [46.95, 14.2, 95, 24, 1500],
] as const;
const LOW_HILLS_M = 340;
/** A headwater's fall in one step, over the height of the summits around it. */
const STEEPNESS = 0.125;
const STEP_CELLS = 5;
const KM_CELLS = 10;
/** The rivers carve more ground than is kept, since they leave its edges low. */
const RIM_CELLS = 120;

/** Generated heights in metres: broad highlands, carved by rivers. The sea is at 0, and all land above it. */
export function generateRelief(country: Country): Raster<Int16Array> {
  const { grid } = country;
  const wider = subgrid(grid, growWindow(wholeWindow(grid), RIM_CELLS));
  const sea = seaCells(wider);
  const summits = summitHeights({ ...country, grid: wider });
  const rises = latticeOf(wider, STEP_CELLS, (x, y) => {
    const hardness = Math.exp(0.55 * noise(x / 210, y / 120) + 0.6 * (scatter(x, y) - 0.5));
    return sea[y * wider.columns + x] === 1 ? 0 : STEEPNESS * valueAt(summits, x, y) * hardness;
  });
  const start = latticeOf(wider, STEP_CELLS, (x, y) => {
    const bumps = 3 + noise(x / 150, y / 150) + 0.6 * noise(x / 45, y / 45) + 0.3 * noise(x / 14, y / 14);
    return sea[y * wider.columns + x] === 1 ? 0 : 0.3 * valueAt(summits, x, y) + 150 * bumps + 40 * scatter(y, x);
  });
  const carved = erode(rises, start);
  // The rivers run along the lattice and its diagonals, which a slight bend and some roughness hide.
  const ground = latticeOf(wider, 2, (x, y) => {
    const column = Math.max(0, Math.min(wider.columns - 1, x + 3.5 * noise(x / 27 + 40.5, y / 27)));
    const row = Math.max(0, Math.min(wider.rows - 1, y + 3.5 * noise(x / 27, y / 27 + 70.5)));
    return valueAt(carved, column, row) * (1 + 0.025 * noise(x / 5.3, y / 5.3));
  });
  const values = new Int16Array(cellCount(grid));
  for (let y = RIM_CELLS, cell = 0; y < RIM_CELLS + grid.rows; y++) {
    for (let x = RIM_CELLS; x < RIM_CELLS + grid.columns; x++, cell++) {
      if (sea[y * wider.columns + x] === 0) values[cell] = 1 + valueAt(ground, x, y);
    }
  }
  return { grid, values };
}

function summitHeights({ grid, stretch, place }: Country): Lattice {
  const centres = HIGHLANDS.map(([latitude, longitude]) => place({ latitude, longitude }));
  return latticeOf(grid, KM_CELLS, (column, row) => {
    const { eastingM, northingM } = cellCentre(grid, { column, row });
    const heights = HIGHLANDS.map(([, , lengthKm, widthKm, heightM], i) => {
      const along = (eastingM - centres[i].eastingM) / (1000 * stretch * lengthKm);
      const across = (northingM - centres[i].northingM) / (1000 * stretch * widthKm);
      return heightM * Math.exp(-0.7 * (along * along + across * across));
    });
    return LOW_HILLS_M + Math.hypot(...heights);
  });
}
