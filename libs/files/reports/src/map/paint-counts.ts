import { CELL_M, type Raster } from '@doseg/grid';
import type { MapColour } from '@doseg/map-style';
import { FRAME } from './layout';
import type { Picture } from './picture';
import type { View } from './view';

export interface ColouredCounts extends Raster<Uint8Array> {
  /** For each count. A cell without one keeps the ground's colour. */
  readonly colours: readonly (MapColour | undefined)[];
}

/** Gives each pixel the colour of the cell under its centre. The relief's light stays. */
export function paintCounts(picture: Picture, view: View, { grid, values, colours }: ColouredCounts): void {
  const cellAt = (fromGridM: number, px: number): number =>
    Math.floor((fromGridM + (px + 0.5) * view.metresPerPx) / CELL_M);
  const columns = Array.from({ length: FRAME.width }, (_, x) => cellAt(view.westM - grid.westM, x));
  for (let y = 0; y < FRAME.height; y++) {
    const row = cellAt(grid.northM - view.northM, y);
    if (row < 0 || row >= grid.rows) continue;
    columns.forEach((column, x) => {
      const colour = column >= 0 && column < grid.columns && colours[values[row * grid.columns + column]];
      if (colour) picture.recolour(picture.offset(FRAME.x + x, FRAME.y + y), colour);
    });
  }
}
