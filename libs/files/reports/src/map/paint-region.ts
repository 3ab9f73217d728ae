import type { Ring } from '@doseg/grid';
import type { MapColour } from '@doseg/map-style';
import { FRAME } from './layout';
import type { Picture } from './picture';
import type { View } from './view';

/** Colours the pixels whose centres lie inside the rings of a region. Relief is left out, so that a change stands out. */
export function paintRegion(picture: Picture, view: View, rings: readonly Ring[], colour: MapColour): void {
  const crossings = Array.from({ length: FRAME.height }, (): number[] => []);
  for (const ring of rings) {
    for (let i = 0; i + 3 < ring.length; i += 2) {
      const [x0, x1] = [ring[i], ring[i + 2]].map((eastingM) => (eastingM - view.westM) / view.metresPerPx);
      const [y0, y1] = [ring[i + 1], ring[i + 3]].map((northingM) => (view.northM - northingM) / view.metresPerPx);
      const endRow = Math.min(FRAME.height, Math.round(Math.max(y0, y1)));
      for (let row = Math.max(0, Math.round(Math.min(y0, y1))); row < endRow; row++) {
        const x = Math.round(x0 + ((x1 - x0) * (row + 0.5 - y0)) / (y1 - y0));
        crossings[row].push(Math.max(0, Math.min(FRAME.width, x)));
      }
    }
  }
  crossings.forEach((xs, row) => {
    xs.sort((a, b) => a - b);
    for (let i = 0; i + 1 < xs.length; i += 2) {
      picture.fill({ x: FRAME.x + xs[i], y: FRAME.y + row, width: xs[i + 1] - xs[i], height: 1 }, colour);
    }
  });
}
