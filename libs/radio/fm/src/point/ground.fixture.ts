import { fmStation } from '@doseg/act/fixtures';
import { BLOCK_CELLS, TILE_CELLS, cellCount, tileWindow, tilesOver, toPosition, wholeWindow } from '@doseg/grid';
import { createElevation, elevationWindow } from './elevation';
import { fillSeaTile } from './fill-sea';
import { createSea } from './sea';

export const GRID = { westM: 460_000, northM: 120_000, columns: 3 * BLOCK_CELLS, rows: 3 * BLOCK_CELLS };

const blankGround = (grid) => ({
  grid,
  elevation: createElevation(grid, new Float32Array(cellCount(elevationWindow(grid)))),
  sea: createSea(grid),
});

/** Ground whose heights and sea are functions of the cell. NaN is missing. */
export function groundOf(heightM, isSea = () => false, { grid, elevation, sea } = blankGround(GRID)) {
  elevation.heightsM.fill(NaN);
  for (let row = 0; row < grid.rows; row++) {
    for (let column = 0; column < grid.columns; column++) {
      elevation.heightsM[elevation.origin + row * elevation.window.columns + column] = heightM(column, row);
    }
  }
  for (const tile of tilesOver(wholeWindow(grid))) {
    const { column, row } = tileWindow(tile);
    const cells = new Uint8Array(TILE_CELLS ** 2).map((_, i) =>
      isSea(column + (i % TILE_CELLS), row + Math.floor(i / TILE_CELLS)),
    );
    fillSeaTile(sea, tile, cells);
  }
  return { grid, elevation, sea };
}

/** A station at a place given in cells. */
export function stationAt(x, y, changes = {}) {
  const position = toPosition({ eastingM: GRID.westM + (x + 0.5) * 100, northingM: GRID.northM - (y + 0.5) * 100 });
  return fmStation({ ...position, ...changes });
}

/** Mountains that fall to a ragged coast with islands, and with `voids`, holes and a missing corner. */
export function roughGround({ voids = false, dry = false, into = undefined } = {}) {
  const reliefM = (x, y) =>
    2.2 * (x - 90) +
    420 * Math.sin(x / 31 + Math.sin(y / 47)) * Math.cos(y / 26) +
    110 * Math.sin(x / 6.3 + y / 8.1) +
    25 * Math.sin(x / 1.7) * Math.sin(y / 2.3);
  const missing = (x, y) => voids && (x + y > 620 || Math.sin(x / 9) * Math.sin(y / 13) > 0.97);
  return groundOf(
    (x, y) => (missing(x, y) ? NaN : Math.max(0, Math.round(reliefM(x, y)))),
    (x, y) => !dry && reliefM(x, y) < 0,
    into,
  );
}
